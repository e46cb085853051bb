asyncapi: 3.0.0
info:
  title: Cadangan events
  version: "1"
  description: >-
    Every Kafka topic of the platform. Values are UTF-8 JSON whose `type` names the message. Read with
    isolation.level=read_committed, expect an event more than once, and ignore fields and types that you do not know.
  license: {name: Apache-2.0}
defaultContentType: application/json
channels:
  policy-events:
    address: cadangan.policy-events
    description: What producers send. Key it by policy id; no header is needed, and any partitioner will do. An event may also be the `data` of a structured CloudEvents envelope.
    bindings:
      kafka: {topicConfiguration: {cleanup.policy: [delete], retention.ms: -1}}
    messages:
      policy-issued: {$ref: "#/components/messages/policy-issued"}
      policy-amended: {$ref: "#/components/messages/policy-amended"}
      life-died: {$ref: "#/components/messages/life-died"}
      policy-terminated: {$ref: "#/components/messages/policy-terminated"}
      policy-reinstated: {$ref: "#/components/messages/policy-reinstated"}
      event-retracted: {$ref: "#/components/messages/event-retracted"}
      product-corrected: {$ref: "#/components/messages/product-corrected"}
  assumptions:
    address: cadangan.assumptions
    description: Every version of every table, lookup, basis and product. One partition; the key is the kind and the name.
    bindings:
      kafka: {topicConfiguration: {cleanup.policy: [delete], retention.ms: -1}}
    messages:
      table-changed: {$ref: "#/components/messages/table-changed"}
      lookup-changed: {$ref: "#/components/messages/lookup-changed"}
      assumption-changed: {$ref: "#/components/messages/assumption-changed"}
      product-changed: {$ref: "#/components/messages/product-changed"}
      archive-changed: {$ref: "#/components/messages/archive-changed"}
  ledger:
    address: cadangan.ledger
    description: The record of the book. A policy's entries lie in one partition, keyed by its id; a run's marker, keyed run/ID, lies in every one.
    bindings:
      kafka: {topicConfiguration: {cleanup.policy: [delete], retention.ms: -1}}
    messages:
      policy-priced: {$ref: "#/components/messages/policy-priced"}
      policy-changed: {$ref: "#/components/messages/policy-changed"}
      policy-corrected: {$ref: "#/components/messages/policy-corrected"}
      run-marker: {$ref: "#/components/messages/run-marker"}
  tasks:
    address: cadangan.tasks
    description: Work for the owner of a ledger partition that leaves the live book alone.
    bindings:
      kafka: {topicConfiguration: {cleanup.policy: [delete], retention.ms: -1}}
    messages:
      valuation-requested: {$ref: "#/components/messages/valuation-requested"}
      movement-requested: {$ref: "#/components/messages/movement-requested"}
  reserves:
    address: cadangan.reserves
    description: Results, in the partition of the ledger that they come from. When a run expires, a tombstone of type `removed` follows for each of its rows/RUN/PARTITION/CHUNK keys.
    bindings:
      kafka: {topicConfiguration: {cleanup.policy: [compact], retention.ms: -1}}
    messages:
      reserves-calculated: {$ref: "#/components/messages/reserves-calculated"}
      partition-ended: {$ref: "#/components/messages/partition-ended"}
      entries-valued: {$ref: "#/components/messages/entries-valued"}
      movement-calculated: {$ref: "#/components/messages/movement-calculated"}
  runs:
    address: cadangan.runs
    description: The life of each run, keyed run/ID. One partition.
    bindings:
      kafka: {topicConfiguration: {cleanup.policy: [delete], retention.ms: -1}}
    messages:
      run-started: {$ref: "#/components/messages/run-started"}
      run-closed: {$ref: "#/components/messages/run-closed"}
      run-expired: {$ref: "#/components/messages/run-expired"}
  premiums:
    address: cadangan.premiums
    description: Current premiums after a change of pricing basis, keyed PRODUCT/CHUNK.
    bindings:
      kafka: {topicConfiguration: {cleanup.policy: [compact], retention.ms: -1}}
    messages:
      premiums-recalculated: {$ref: "#/components/messages/premiums-recalculated"}
  rejections:
    address: cadangan.rejections
    description: Events that were not taken, keyed rejected/ID and resolved/ID, and the counts of all events, keyed counted/PARTITION. One partition.
    bindings:
      kafka: {topicConfiguration: {cleanup.policy: [compact], retention.ms: -1}}
    messages:
      event-rejected: {$ref: "#/components/messages/event-rejected"}
      rejection-resolved: {$ref: "#/components/messages/rejection-resolved"}
      events-counted: {$ref: "#/components/messages/events-counted"}
  access:
    address: cadangan.access
    description: Named API tokens, as hashes, keyed by name. One partition.
    bindings:
      kafka: {topicConfiguration: {cleanup.policy: [delete], retention.ms: -1}}
    messages:
      token-issued: {$ref: "#/components/messages/token-issued"}
      token-revoked: {$ref: "#/components/messages/token-revoked"}
  stores:
    address: cadangan.stores
    description: What each store is checked against, keyed topic/NAME/REVISION, schema/SERVICE and faults/SERVICE. One partition.
    bindings:
      kafka: {topicConfiguration: {cleanup.policy: [compact], retention.ms: -1}}
    messages:
      topic-recorded: {$ref: "#/components/messages/topic-recorded"}
      schema-reported: {$ref: "#/components/messages/schema-reported"}
      faults-reported: {$ref: "#/components/messages/faults-reported"}
  imports:
    address: cadangan.imports
    description: The history of imports, keyed import/ID, row/ID/POSITION and reversal/ID. A tombstone follows a row that is taken after all. One partition.
    bindings:
      kafka: {topicConfiguration: {cleanup.policy: [compact], retention.ms: -1}}
    messages:
      import-recorded: {$ref: "#/components/messages/import-recorded"}
      import-row-rejected: {$ref: "#/components/messages/import-row-rejected"}
      import-reversal-requested: {$ref: "#/components/messages/import-reversal-requested"}
operations:
  receive-policy-events: {action: receive, channel: {$ref: "#/channels/policy-events"}}
  send-assumptions: {action: send, channel: {$ref: "#/channels/assumptions"}}
  send-ledger: {action: send, channel: {$ref: "#/channels/ledger"}}
  send-tasks: {action: send, channel: {$ref: "#/channels/tasks"}}
  send-reserves: {action: send, channel: {$ref: "#/channels/reserves"}}
  send-runs: {action: send, channel: {$ref: "#/channels/runs"}}
  send-premiums: {action: send, channel: {$ref: "#/channels/premiums"}}
  send-rejections: {action: send, channel: {$ref: "#/channels/rejections"}}
  send-access: {action: send, channel: {$ref: "#/channels/access"}}
  send-stores: {action: send, channel: {$ref: "#/channels/stores"}}
  send-imports: {action: send, channel: {$ref: "#/channels/imports"}}
components:
  messages:
    policy-issued:
      name: policy-issued
      summary: A new policy
      payload: {$ref: "documents.schema.json#/$defs/PolicyEvent.Issued"}
    policy-amended:
      name: policy-amended
      summary: Whole new terms; at a date, the highest revision holds whose `effectiveDate` is absent or not later
      payload: {$ref: "documents.schema.json#/$defs/PolicyEvent.Amended"}
    life-died:
      name: life-died
      summary: The death of life 1 or life 2
      payload: {$ref: "documents.schema.json#/$defs/PolicyEvent.LifeDied"}
    policy-terminated:
      name: policy-terminated
      summary: The policy leaves the book from `date`
      payload: {$ref: "documents.schema.json#/$defs/PolicyEvent.Terminated"}
    policy-reinstated:
      name: policy-reinstated
      summary: A terminated policy is in force again from `date`
      payload: {$ref: "documents.schema.json#/$defs/PolicyEvent.Reinstated"}
    event-retracted:
      name: event-retracted
      summary: Takes an event back, so that the policy is as if it had never been sent
      payload: {$ref: "documents.schema.json#/$defs/PolicyEvent.Retracted"}
    product-corrected:
      name: product-corrected
      summary: Moves a policy to the version that corrects its product; the platform writes these
      payload: {$ref: "documents.schema.json#/$defs/PolicyEvent.ProductCorrected"}
    table-changed:
      name: table-changed
      summary: A new version of a mortality or decrement table
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/AssumptionEvent.TableChanged"}
    lookup-changed:
      name: lookup-changed
      summary: A new version of a lookup
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/AssumptionEvent.LookupChanged"}
    assumption-changed:
      name: assumption-changed
      summary: A new version of a basis
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/AssumptionEvent.BasisChanged"}
    product-changed:
      name: product-changed
      summary: A new version of a product
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/AssumptionEvent.ProductChanged"}
    archive-changed:
      name: archive-changed
      summary: A table, lookup, basis or product was archived, or brought back
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/ArchiveChanged"}
    policy-priced:
      name: policy-priced
      summary: A policy was issued or amended
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/LedgerEvent.PolicyPriced"}
    policy-changed:
      name: policy-changed
      summary: A life died, or the policy was terminated or reinstated
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/LedgerEvent.PolicyChanged"}
    policy-corrected:
      name: policy-corrected
      summary: An event was retracted, or the policy moved to the version that corrects its product
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/LedgerEvent.PolicyCorrected"}
    run-marker:
      name: run-marker
      summary: "The cut of a run of the live book: it values the entries before this record, and moves with those after it"
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/LedgerEvent.RunMarker"}
    valuation-requested:
      name: valuation-requested
      summary: A what-if or a replay
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/TaskEvent.ValuationRequested"}
    movement-requested:
      name: movement-requested
      summary: The steps from one run to another
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/TaskEvent.MovementRequested"}
    reserves-calculated:
      name: reserves-calculated
      summary: A few thousand policies of a run
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/ResultEvent.ReservesCalculated"}
    partition-ended:
      name: partition-ended
      summary: The last word of a partition on a run, which is whole when every partition has completed
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/ResultEvent.PartitionEnded"}
    entries-valued:
      name: entries-valued
      summary: Ledger entries after a run's cut, valued on that run; or just before the first run of a new model version, valued on that
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/ResultEvent.EntriesValued"}
    movement-calculated:
      name: movement-calculated
      summary: One partition's part of a movement
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/ResultEvent.MovementCalculated"}
    run-started:
      name: run-started
      summary: A run was asked for
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/RunEvent.Started"}
    run-closed:
      name: run-closed
      summary: "A run was marked as reported: its rows are kept for ever"
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/RunEvent.Closed"}
    run-expired:
      name: run-expired
      summary: A run's rows are no longer kept
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/RunEvent.Expired"}
    premiums-recalculated:
      name: premiums-recalculated
      summary: What some policies would cost on a new version of their pricing basis
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/PremiumsRecalculated"}
    event-rejected:
      name: event-rejected
      summary: An event was not taken
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/IntakeEvent.Rejected"}
    rejection-resolved:
      name: rejection-resolved
      summary: A waiting event was taken after all
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/IntakeEvent.Resolved"}
    events-counted:
      name: events-counted
      summary: The running counts of one partition of the policy events up to offset `until`, each event as first judged
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/IntakeEvent.Counted"}
    import-recorded:
      name: import-recorded
      summary: An import began, ended, or was reversed
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/ImportEvent.Recorded"}
    import-row-rejected:
      name: import-row-rejected
      summary: A row of an import was not taken
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/ImportEvent.RowRejected"}
    import-reversal-requested:
      name: import-reversal-requested
      summary: Someone asked for an import to be reversed
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/ImportEvent.ReversalRequested"}
    token-issued:
      name: token-issued
      summary: A token was made, which opens nothing from its `expiresAt` on
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/AccessEvent.TokenIssued"}
    token-revoked:
      name: token-revoked
      summary: A token no longer opens anything
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/AccessEvent.TokenRevoked"}
    topic-recorded:
      name: topic-recorded
      summary: A topic as the platform first met it, or as an operator last accepted it
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/StoreEvent.TopicRecorded"}
    schema-reported:
      name: schema-reported
      summary: How far a service's database has got, sent ahead of its events
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/StoreEvent.SchemaReported"}
    faults-reported:
      name: faults-reported
      summary: What one instance keeps failing at
      headers: {$ref: "#/components/schemas/CloudEventsHeaders"}
      payload: {$ref: "events.schema.json#/$defs/StoreEvent.FaultsReported"}
  schemas:
    CloudEventsHeaders:
      description: CloudEvents 1.0 in binary mode, on every record that the platform writes
      type: object
      required: [ce_specversion, ce_id, ce_source, ce_type, ce_time, ce_formatversion, content-type]
      properties:
        ce_specversion: {const: "1.0"}
        ce_id: {type: string, description: The same when a record is delivered again}
        ce_source: {type: string, pattern: ^/cadangan/}
        ce_type: {type: string, description: The payload's type}
        ce_time: {type: string, format: date-time}
        ce_formatversion: {type: string, pattern: "^[1-9][0-9]*$", description: Above 1 only on a record that an older reader would misread}
        content-type: {const: application/json}
        ce_author: {type: string, description: "On a policy event sent over HTTP: who sent it"}
        ce_import: {type: string, description: "On a policy event from a file: the id of the import"}
        ce_row: {type: string, description: "On a policy event from a file: the number of its row"}
