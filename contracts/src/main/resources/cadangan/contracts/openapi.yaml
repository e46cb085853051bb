openapi: 3.1.0
info:
  title: Cadangan
  version: "1"
  description: >-
    Prices and values life insurance policies. Rates are fractions, dates are ISO 8601 and amounts are JSON numbers.
    An unknown field in a request is refused by name; an answer may gain fields in a later release.
    `x-roles` lists the roles of which a caller needs one, and is empty for a public route.
    An actuary is also a viewer, and an admin has every role.
  license: {name: Apache-2.0, identifier: Apache-2.0}
servers:
  - url: /api/v1
security:
  - bearer: []
tags:
  - name: tables
  - name: lookups
  - name: bases
  - name: products
  - name: calculations
  - name: intake
  - name: runs
  - name: book
  - name: access
paths:
  /tables:
    get:
      operationId: listTables
      tags: [tables]
      summary: The newest version of each table
      x-roles: [viewer]
      parameters:
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/after"}
        - {$ref: "#/components/parameters/archived"}
      responses:
        "200":
          description: A page, by name
          content:
            application/json: {schema: {$ref: "#/components/schemas/StoredTablePage"}}
        default: {$ref: "#/components/responses/Problem"}
  /tables/{name}:
    get:
      operationId: getTable
      tags: [tables]
      summary: One version of a table
      x-roles: [viewer]
      parameters:
        - {$ref: "#/components/parameters/name"}
        - {$ref: "#/components/parameters/version"}
        - {$ref: "#/components/parameters/format"}
      responses:
        "200":
          description: The document, which a PUT takes back
          content:
            application/json: {schema: {$ref: "#/components/schemas/StoredTable"}}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: putTable
      tags: [tables]
      summary: Store a table
      description: JSON, or the bytes of a CSV, TSV, XLSX or XTbML file, recognised by content. A new version makes a new version of each basis on the table.
      x-roles: [actuary]
      parameters:
        - {$ref: "#/components/parameters/name"}
        - {$ref: "#/components/parameters/dryRun"}
        - {name: sex, in: query, schema: {type: string, enum: [MALE, FEMALE, UNISEX]}, description: Whose rates a one-sex file holds}
        - {name: close, in: query, schema: {type: boolean}, description: Adds a rate of 1 after the last age}
        - {$ref: "#/components/parameters/scale"}
        - {name: select, in: query, schema: {type: string, enum: [entry, attained, mixed]}, description: The age by which a select grid is indexed}
        - {name: part, in: query, schema: {type: string}, description: "Which table to read, of several in one file"}
        - {$ref: "#/components/parameters/column"}
        - {name: ageColumn, in: query, schema: {type: string}, description: The heading of the ages}
        - {name: maleColumn, in: query, schema: {type: string}, description: The heading of the male rates}
        - {name: femaleColumn, in: query, schema: {type: string}, description: The heading of the female rates}
        - {$ref: "#/components/parameters/sheet"}
        - {$ref: "#/components/parameters/encoding"}
        - {$ref: "#/components/parameters/separator"}
        - {$ref: "#/components/parameters/decimal"}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "documents.schema.json#/$defs/TableDocument"}}
          application/octet-stream: {}
      responses:
        "200":
          description: What was stored, and how it was read
          content:
            application/json: {schema: {$ref: "#/components/schemas/TableReceipt"}}
        default: {$ref: "#/components/responses/Problem"}
  /tables/{name}/archive:
    post:
      operationId: archiveTable
      tags: [tables]
      summary: Hide a table from lists
      description: Answers 409 while a basis uses it. It can still be read and named, and no figure changes.
      x-roles: [actuary]
      parameters:
        - {$ref: "#/components/parameters/name"}
      responses:
        "200":
          description: Its newest version
          content:
            application/json: {schema: {$ref: "#/components/schemas/StoredTable"}}
        default: {$ref: "#/components/responses/Problem"}
  /tables/{name}/unarchive:
    post:
      operationId: unarchiveTable
      tags: [tables]
      summary: Bring a table back to the lists
      x-roles: [actuary]
      parameters:
        - {$ref: "#/components/parameters/name"}
      responses:
        "200":
          description: Its newest version
          content:
            application/json: {schema: {$ref: "#/components/schemas/StoredTable"}}
        default: {$ref: "#/components/responses/Problem"}
  /tables/{name}/versions:
    get:
      operationId: listTableVersions
      tags: [tables]
      summary: Every version of a table
      x-roles: [viewer]
      parameters:
        - {$ref: "#/components/parameters/name"}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/after"}
      responses:
        "200":
          description: A page, oldest first
          content:
            application/json: {schema: {$ref: "#/components/schemas/StoredTablePage"}}
        default: {$ref: "#/components/responses/Problem"}
  /tables/{name}/commutation:
    get:
      operationId: getCommutation
      tags: [tables]
      summary: Commutation columns
      x-roles: [viewer]
      parameters:
        - {$ref: "#/components/parameters/name"}
        - {name: interest, in: query, required: true, schema: {type: number}, description: A yearly rate such as 0.0575}
        - {name: sex, in: query, schema: {$ref: "documents.schema.json#/$defs/Sex"}, description: Needed when the table has both}
        - {$ref: "#/components/parameters/version"}
        - {$ref: "#/components/parameters/format"}
      responses:
        "200":
          description: One row for each age
          content:
            application/json: {schema: {$ref: "documents.schema.json#/$defs/CommutationAnswer"}}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        default: {$ref: "#/components/responses/Problem"}
  /tables/{name}/fit:
    post:
      operationId: fitLaw
      tags: [tables]
      summary: Fit a law to a table
      x-roles: [viewer]
      parameters:
        - {$ref: "#/components/parameters/name"}
        - {$ref: "#/components/parameters/version"}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "documents.schema.json#/$defs/FitRequest"}}
      responses:
        "200":
          description: The law, its goodness of fit and its residuals
          content:
            application/json: {schema: {$ref: "documents.schema.json#/$defs/FitAnswer"}}
        default: {$ref: "#/components/responses/Problem"}
  /lookups:
    get:
      operationId: listLookups
      tags: [lookups]
      summary: The newest version of each lookup
      x-roles: [viewer]
      parameters:
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/after"}
        - {$ref: "#/components/parameters/archived"}
      responses:
        "200":
          description: A page, by name
          content:
            application/json: {schema: {$ref: "#/components/schemas/StoredLookupPage"}}
        default: {$ref: "#/components/responses/Problem"}
  /lookups/{name}:
    get:
      operationId: getLookup
      tags: [lookups]
      summary: One version of a lookup
      x-roles: [viewer]
      parameters:
        - {$ref: "#/components/parameters/name"}
        - {$ref: "#/components/parameters/version"}
        - {$ref: "#/components/parameters/format"}
      responses:
        "200":
          description: The document, which a PUT takes back
          content:
            application/json: {schema: {$ref: "#/components/schemas/StoredLookup"}}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: putLookup
      tags: [lookups]
      summary: Store a lookup
      description: JSON, or the bytes of a CSV, TSV or XLSX file in long form or as a grid. A new version makes a new version of each basis on the lookup; a product keeps the version that it pinned.
      x-roles: [actuary]
      parameters:
        - {$ref: "#/components/parameters/name"}
        - {$ref: "#/components/parameters/dryRun"}
        - {name: bands, in: query, schema: {type: string}, description: "The keys that are bands, by name or position, with commas between them"}
        - {name: keys, in: query, schema: {type: string}, description: "The names of the keys, with commas between them, in place of the file's own"}
        - {name: layout, in: query, schema: {type: string, enum: [long, grid]}, description: Found from the file if absent}
        - {$ref: "#/components/parameters/scale"}
        - {$ref: "#/components/parameters/sheet"}
        - {$ref: "#/components/parameters/encoding"}
        - {$ref: "#/components/parameters/separator"}
        - {$ref: "#/components/parameters/decimal"}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "documents.schema.json#/$defs/LookupDocument"}}
          application/octet-stream: {}
      responses:
        "200":
          description: What was stored, and how it was read
          content:
            application/json: {schema: {$ref: "#/components/schemas/LookupReceipt"}}
        default: {$ref: "#/components/responses/Problem"}
  /lookups/{name}/archive:
    post:
      operationId: archiveLookup
      tags: [lookups]
      summary: Hide a lookup from lists
      description: Answers 409 while a basis or a product uses it. It can still be read and named, and no figure changes.
      x-roles: [actuary]
      parameters:
        - {$ref: "#/components/parameters/name"}
      responses:
        "200":
          description: Its newest version
          content:
            application/json: {schema: {$ref: "#/components/schemas/StoredLookup"}}
        default: {$ref: "#/components/responses/Problem"}
  /lookups/{name}/unarchive:
    post:
      operationId: unarchiveLookup
      tags: [lookups]
      summary: Bring a lookup back to the lists
      x-roles: [actuary]
      parameters:
        - {$ref: "#/components/parameters/name"}
      responses:
        "200":
          description: Its newest version
          content:
            application/json: {schema: {$ref: "#/components/schemas/StoredLookup"}}
        default: {$ref: "#/components/responses/Problem"}
  /lookups/{name}/versions:
    get:
      operationId: listLookupVersions
      tags: [lookups]
      summary: Every version of a lookup
      x-roles: [viewer]
      parameters:
        - {$ref: "#/components/parameters/name"}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/after"}
      responses:
        "200":
          description: A page, oldest first
          content:
            application/json: {schema: {$ref: "#/components/schemas/StoredLookupPage"}}
        default: {$ref: "#/components/responses/Problem"}
  /bases:
    get:
      operationId: listBases
      tags: [bases]
      summary: The newest version of each basis
      x-roles: [viewer]
      parameters:
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/after"}
        - {$ref: "#/components/parameters/archived"}
      responses:
        "200":
          description: A page, by name
          content:
            application/json: {schema: {$ref: "#/components/schemas/StoredBasisPage"}}
        default: {$ref: "#/components/responses/Problem"}
  /bases/{name}:
    get:
      operationId: getBasis
      tags: [bases]
      summary: One version of a basis
      x-roles: [viewer]
      parameters:
        - {$ref: "#/components/parameters/name"}
        - {$ref: "#/components/parameters/version"}
      responses:
        "200":
          description: The document, which a PUT takes back
          content:
            application/json: {schema: {$ref: "#/components/schemas/StoredBasis"}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: putBasis
      tags: [bases]
      summary: Store a basis
      description: Unchanged content makes no new version. A new version reprices and revalues the book.
      x-roles: [actuary]
      parameters:
        - {$ref: "#/components/parameters/name"}
        - {name: dryRun, in: query, schema: {type: boolean}, description: "Gives the answer, and stores nothing"}
        - {name: keepLater, in: query, schema: {type: boolean}, description: Issues the versions that it hides again after it}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "documents.schema.json#/$defs/BasisDocument"}}
      responses:
        "200":
          description: The version that holds this content
          content:
            application/json: {schema: {$ref: "#/components/schemas/BasisReceipt"}}
        default: {$ref: "#/components/responses/Problem"}
  /bases/{name}/archive:
    post:
      operationId: archiveBasis
      tags: [bases]
      summary: Hide a basis from lists
      description: Answers 409 while a product uses it. It can still be read and named, and no figure changes.
      x-roles: [actuary]
      parameters:
        - {$ref: "#/components/parameters/name"}
      responses:
        "200":
          description: Its newest version
          content:
            application/json: {schema: {$ref: "#/components/schemas/StoredBasis"}}
        default: {$ref: "#/components/responses/Problem"}
  /bases/{name}/unarchive:
    post:
      operationId: unarchiveBasis
      tags: [bases]
      summary: Bring a basis back to the lists
      description: What it reads comes back with it.
      x-roles: [actuary]
      parameters:
        - {$ref: "#/components/parameters/name"}
      responses:
        "200":
          description: Its newest version
          content:
            application/json: {schema: {$ref: "#/components/schemas/StoredBasis"}}
        default: {$ref: "#/components/responses/Problem"}
  /bases/{name}/versions:
    get:
      operationId: listBasisVersions
      tags: [bases]
      summary: Every version of a basis
      x-roles: [viewer]
      parameters:
        - {$ref: "#/components/parameters/name"}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/after"}
      responses:
        "200":
          description: A page, oldest first
          content:
            application/json: {schema: {$ref: "#/components/schemas/StoredBasisPage"}}
        default: {$ref: "#/components/responses/Problem"}
  /volatility:
    post:
      operationId: readVolatility
      tags: [bases]
      summary: Volatility from a file of daily closing prices
      x-roles: [viewer]
      parameters:
        - {$ref: "#/components/parameters/column"}
        - {$ref: "#/components/parameters/dateOrder"}
        - {$ref: "#/components/parameters/sheet"}
        - {$ref: "#/components/parameters/encoding"}
        - {$ref: "#/components/parameters/separator"}
        - {$ref: "#/components/parameters/decimal"}
      requestBody:
        required: true
        content:
          application/octet-stream: {}
      responses:
        "200":
          description: The yearly volatility
          content:
            application/json: {schema: {$ref: "#/components/schemas/Volatility"}}
        default: {$ref: "#/components/responses/Problem"}
  /curves:
    post:
      operationId: readCurve
      tags: [bases]
      summary: A yield curve from a file
      x-roles: [viewer]
      parameters:
        - {name: kind, in: query, schema: {type: string, enum: [spot, forward, discount-factors]}, description: "Whether the file holds spot rates, forward rates or discount factors"}
        - {$ref: "#/components/parameters/column"}
        - {name: termColumn, in: query, schema: {type: string}, description: The heading of the terms}
        - {$ref: "#/components/parameters/scale"}
        - {$ref: "#/components/parameters/sheet"}
        - {$ref: "#/components/parameters/encoding"}
        - {$ref: "#/components/parameters/separator"}
        - {$ref: "#/components/parameters/decimal"}
      requestBody:
        required: true
        content:
          application/octet-stream: {}
      responses:
        "200":
          description: A basis's `interest`
          content:
            application/json: {schema: {$ref: "#/components/schemas/Curve"}}
        default: {$ref: "#/components/responses/Problem"}
  /products:
    get:
      operationId: listProducts
      tags: [products]
      summary: The newest version of each product
      x-roles: [viewer]
      parameters:
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/after"}
        - {$ref: "#/components/parameters/archived"}
      responses:
        "200":
          description: A page, by code
          content:
            application/json: {schema: {$ref: "#/components/schemas/StoredProductPage"}}
        default: {$ref: "#/components/responses/Problem"}
  /products/{code}:
    get:
      operationId: getProduct
      tags: [products]
      summary: One version of a product
      x-roles: [viewer]
      parameters:
        - {$ref: "#/components/parameters/code"}
        - {$ref: "#/components/parameters/version"}
      responses:
        "200":
          description: The document, which a PUT takes back
          content:
            application/json: {schema: {$ref: "#/components/schemas/StoredProduct"}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: putProduct
      tags: [products]
      summary: Store a product
      description: Unchanged content makes no new version. Policies keep the benefits of the version they were accepted on, unless `corrects` names it.
      x-roles: [actuary]
      parameters:
        - {$ref: "#/components/parameters/code"}
        - {name: corrects, in: query, schema: {type: integer}, description: "Moves the policies of that version to the new one. Answers 409 if that version was corrected already"}
        - {name: reason, in: query, schema: {type: string}, description: "Why it is corrected, for each policy's history"}
        - {$ref: "#/components/parameters/previewDate"}
        - {name: dryRun, in: query, schema: {type: boolean}, description: "Gives the answer, and stores nothing"}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "documents.schema.json#/$defs/ProductDocument"}}
      responses:
        "200":
          description: The version that holds this content
          content:
            application/json: {schema: {$ref: "#/components/schemas/ProductReceipt"}}
        default: {$ref: "#/components/responses/Problem"}
  /products/{code}/archive:
    post:
      operationId: archiveProduct
      tags: [products]
      summary: Hide a product from lists
      description: Answers 409 while a policy in the book uses it. It can still be read and named, and no figure changes.
      x-roles: [actuary]
      parameters:
        - {$ref: "#/components/parameters/code"}
      responses:
        "200":
          description: Its newest version
          content:
            application/json: {schema: {$ref: "#/components/schemas/StoredProduct"}}
        default: {$ref: "#/components/responses/Problem"}
  /products/{code}/unarchive:
    post:
      operationId: unarchiveProduct
      tags: [products]
      summary: Bring a product back to the lists
      description: What it reads comes back with it.
      x-roles: [actuary]
      parameters:
        - {$ref: "#/components/parameters/code"}
      responses:
        "200":
          description: Its newest version
          content:
            application/json: {schema: {$ref: "#/components/schemas/StoredProduct"}}
        default: {$ref: "#/components/responses/Problem"}
  /products/{code}/versions:
    get:
      operationId: listProductVersions
      tags: [products]
      summary: Every version of a product
      x-roles: [viewer]
      parameters:
        - {$ref: "#/components/parameters/code"}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/after"}
      responses:
        "200":
          description: A page, oldest first
          content:
            application/json: {schema: {$ref: "#/components/schemas/StoredProductPage"}}
        default: {$ref: "#/components/responses/Problem"}
  /calculations:
    post:
      operationId: calculate
      tags: [calculations]
      summary: Premiums and reserves of one contract, storing nothing
      x-roles: [viewer]
      parameters:
        - {$ref: "#/components/parameters/explain"}
        - {name: format, in: query, schema: {type: string, enum: [json, xlsx]}, description: "A workbook explains the reserve at the date by one method, in formulas that arrive at it"}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "documents.schema.json#/$defs/CalculationRequest"}}
      responses:
        "200":
          description: Unrounded and unfloored figures
          content:
            application/json: {schema: {$ref: "documents.schema.json#/$defs/CalculationAnswer"}}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        default: {$ref: "#/components/responses/Problem"}
  /quotes:
    post:
      operationId: quote
      tags: [calculations]
      summary: Premiums for a policy on a stored product
      x-roles: [viewer]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/QuoteRequest"}}
      responses:
        "200":
          description: The premiums on the pricing basis
          content:
            application/json: {schema: {$ref: "#/components/schemas/Quote"}}
        default: {$ref: "#/components/responses/Problem"}
  /policy-events:
    post:
      operationId: sendPolicyEvents
      tags: [intake]
      summary: Send policy events
      description: One event, an array, or NDJSON. If any event is malformed, none is sent. What becomes of each shows in the book or among the rejections.
      x-roles: [producer]
      parameters:
        - {name: dryRun, in: query, schema: {type: boolean}, description: "Gives a preview, and changes nothing"}
        - {$ref: "#/components/parameters/previewDate"}
        - {name: again, in: query, schema: {type: boolean}, description: "Gives each event the first `attempt` that has not been retracted"}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/PolicyEvents"}}
          application/x-ndjson: {}
      responses:
        "200":
          description: A dry run
          content:
            application/json: {schema: {$ref: "answers.schema.json#/$defs/Preview"}}
        "202":
          description: Kafka has every event durably
          content:
            application/json: {schema: {$ref: "#/components/schemas/EventsReceipt"}}
        default: {$ref: "#/components/responses/Problem"}
  /amendments:
    post:
      operationId: amendPolicy
      tags: [intake]
      summary: Correct a policy's terms, change them from a date, or make it paid-up
      description: The platform chooses the revisions, and keeps the terms of other dates. Answers 409 if the revision that was edited no longer holds.
      x-roles: [producer]
      parameters:
        - {name: dryRun, in: query, schema: {type: boolean}, description: "Gives a preview, and changes nothing"}
        - {$ref: "#/components/parameters/previewDate"}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "documents.schema.json#/$defs/AmendmentRequest"}}
      responses:
        "200":
          description: A dry run
          content:
            application/json: {schema: {$ref: "answers.schema.json#/$defs/Preview"}}
        "202":
          description: Kafka has the amendments durably
          content:
            application/json: {schema: {$ref: "answers.schema.json#/$defs/Preview"}}
        default: {$ref: "#/components/responses/Problem"}
  /imports:
    post:
      operationId: startImport
      tags: [intake]
      summary: Import a policy file
      description: The bytes of a CSV, TSV, XLSX or NDJSON file, under any content type. `column.policy_id=HEADING`, and likewise for every other column, says which heading holds it. An ambiguous file is refused with the option that settles it.
      x-roles: [producer]
      parameters:
        - {$ref: "#/components/parameters/dryRun"}
        - {name: mode, in: query, schema: {type: string, enum: [issue, snapshot, corrections]}, description: "`snapshot` compares the file with the book and publishes only the changes. `corrections` needs only `policy_id` and the columns to change"}
        - {name: date, in: query, schema: {type: string, format: date}, description: The date of a snapshot}
        - {name: confirm, in: query, schema: {type: boolean}, description: Lets a snapshot end more than a tenth of the book}
        - {name: reason, in: query, schema: {type: string}, description: "For a snapshot, the reason of its terminations: LAPSE, SURRENDER, CLAIM or CANCELLED. For corrections, why they are made"}
        - {$ref: "#/components/parameters/previewDate"}
        - {name: name, in: query, schema: {type: string}, description: "The file's name, for people"}
        - {name: product, in: query, schema: {type: string}, description: The product of rows that name none}
        - {$ref: "#/components/parameters/dateOrder"}
        - {name: attributes, in: query, schema: {type: string}, description: "Columns to keep as attributes, beside those that formulas read, with commas between them: `branch`, or `loanRate:Bunga` for another heading"}
        - {name: sexP, in: query, schema: {type: string, enum: [female, male]}, description: Whether the sex P is perempuan or pria}
        - {name: frequencyNumbers, in: query, schema: {type: string, enum: [per-year, months-apart]}, description: Whether a frequency of 12 is monthly or yearly}
        - {$ref: "#/components/parameters/sheet"}
        - {$ref: "#/components/parameters/encoding"}
        - {$ref: "#/components/parameters/separator"}
        - {$ref: "#/components/parameters/decimal"}
      requestBody:
        required: true
        content:
          application/octet-stream: {}
      responses:
        "200":
          description: A dry run
          content:
            application/json: {schema: {$ref: "#/components/schemas/ImportDryRun"}}
        "202":
          description: The import has started
          content:
            application/json: {schema: {$ref: "#/components/schemas/Import"}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      operationId: listImports
      tags: [intake]
      summary: Imports
      description: A producer that is not also a viewer sees only its own.
      x-roles: [producer, viewer]
      parameters:
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/after"}
      responses:
        "200":
          description: A page, newest first
          content:
            application/json: {schema: {$ref: "#/components/schemas/ImportPage"}}
        default: {$ref: "#/components/responses/Problem"}
  /imports/{id}:
    get:
      operationId: getImport
      tags: [intake]
      summary: An import's progress and counts
      x-roles: [producer, viewer]
      parameters:
        - {$ref: "#/components/parameters/importId"}
      responses:
        "200":
          description: The import
          content:
            application/json: {schema: {$ref: "#/components/schemas/Import"}}
        default: {$ref: "#/components/responses/Problem"}
  /imports/{id}/reverse:
    post:
      operationId: reverseImport
      tags: [intake]
      summary: Retract the events that an import added
      description: Answers 409 while the import is running, and once it has been reversed. The same file can then be imported again, and counts.
      x-roles: [producer]
      parameters:
        - {$ref: "#/components/parameters/importId"}
        - {name: dryRun, in: query, schema: {type: boolean}, description: "Gives a preview, and changes nothing"}
        - {$ref: "#/components/parameters/previewDate"}
      requestBody:
        description: Required, except in a dry run
        content:
          application/json: {schema: {$ref: "documents.schema.json#/$defs/ReversalRequest"}}
      responses:
        "200":
          description: A dry run
          content:
            application/json: {schema: {$ref: "answers.schema.json#/$defs/Preview"}}
        "202":
          description: The reversal has started. The import has `reversed` once it has ended
          content:
            application/json: {schema: {$ref: "#/components/schemas/Import"}}
        default: {$ref: "#/components/responses/Problem"}
  /imports/{id}/errors:
    get:
      operationId: listImportErrors
      tags: [intake]
      summary: An import's bad rows
      x-roles: [producer, viewer]
      parameters:
        - {$ref: "#/components/parameters/importId"}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/after"}
      responses:
        "200":
          description: A page, by row
          content:
            application/json: {schema: {$ref: "#/components/schemas/RowErrorPage"}}
        default: {$ref: "#/components/responses/Problem"}
  /imports/{id}/rejected:
    get:
      operationId: downloadRejectedRows
      tags: [intake]
      summary: The bad rows as a file, to mend and send again
      x-roles: [producer, viewer]
      parameters:
        - {$ref: "#/components/parameters/importId"}
        - {name: format, in: query, schema: {type: string, enum: [csv, xlsx]}, description: CSV if absent}
      responses:
        "200":
          description: The file
          content:
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        default: {$ref: "#/components/responses/Problem"}
  /rejections:
    get:
      operationId: listRejections
      tags: [intake]
      summary: Policy events that were not taken
      x-roles: [viewer]
      parameters:
        - {name: policyId, in: query, schema: {type: string}, description: Only this policy's}
        - {name: code, in: query, schema: {type: string}, description: Only those with this code}
        - {name: waiting, in: query, schema: {type: boolean}, description: "Only those that may, or may not, still be applied"}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/after"}
      responses:
        "200":
          description: A page, newest first
          content:
            application/json: {schema: {$ref: "#/components/schemas/RejectionPage"}}
        default: {$ref: "#/components/responses/Problem"}
  /runs:
    post:
      operationId: startRun
      tags: [runs]
      summary: Move the valuation date, or try a what-if
      description: With `whatIf`, the live book is left alone.
      x-roles: [actuary]
      requestBody:
        content:
          application/json: {schema: {$ref: "documents.schema.json#/$defs/RunRequest"}}
      responses:
        "202":
          description: The run has started
          content:
            application/json: {schema: {$ref: "answers.schema.json#/$defs/RunReceipt"}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      operationId: listRuns
      tags: [runs]
      summary: Runs
      x-roles: [viewer]
      parameters:
        - {name: live, in: query, schema: {type: boolean}, description: "Only runs that are, or are not, of the live book"}
        - {name: status, in: query, schema: {$ref: "events.schema.json#/$defs/RunStatus"}, description: Only runs of this status}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/after"}
      responses:
        "200":
          description: A page, newest first
          content:
            application/json: {schema: {$ref: "#/components/schemas/RunPage"}}
        default: {$ref: "#/components/responses/Problem"}
  /runs/{id}:
    get:
      operationId: getRun
      tags: [runs]
      summary: A run's status, pins and totals
      x-roles: [viewer]
      parameters:
        - {$ref: "#/components/parameters/runId"}
      responses:
        "200":
          description: The run
          content:
            application/json: {schema: {$ref: "answers.schema.json#/$defs/Run"}}
        default: {$ref: "#/components/responses/Problem"}
  /runs/{id}/replay:
    post:
      operationId: replayRun
      tags: [runs]
      summary: Compute a run again from the event log
      description: >-
        The replay uses today's model. Once complete it has `identical`, and also `withinRounding` if its `modelVersion` is not
        the original's.
      x-roles: [actuary]
      parameters:
        - {$ref: "#/components/parameters/runId"}
      requestBody:
        content:
          application/json: {schema: {$ref: "documents.schema.json#/$defs/Remark"}}
      responses:
        "202":
          description: The replay has started, as a new run
          content:
            application/json: {schema: {$ref: "answers.schema.json#/$defs/RunReceipt"}}
        default: {$ref: "#/components/responses/Problem"}
  /runs/{id}/close:
    post:
      operationId: closeRun
      tags: [runs]
      summary: Mark a run as reported, and keep its rows for ever
      x-roles: [actuary]
      parameters:
        - {$ref: "#/components/parameters/runId"}
      requestBody:
        content:
          application/json: {schema: {$ref: "documents.schema.json#/$defs/Remark"}}
      responses:
        "200":
          description: The run is closed
          content:
            application/json: {schema: {$ref: "answers.schema.json#/$defs/RunReceipt"}}
        default: {$ref: "#/components/responses/Problem"}
  /runs/{id}/policies:
    get:
      operationId: listRunPolicies
      tags: [runs]
      summary: Each policy's reserve in a run
      description: Without `status`, the policies in force, failed ones included. 410 once the run's rows have expired.
      x-roles: [viewer]
      parameters:
        - {$ref: "#/components/parameters/runId"}
        - {$ref: "#/components/parameters/status"}
        - {$ref: "#/components/parameters/product"}
        - {name: q, in: query, schema: {type: string}, description: The beginning of a policy id}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/after"}
        - {$ref: "#/components/parameters/format"}
      responses:
        "200":
          description: A page, by policy id
          content:
            application/json: {schema: {$ref: "#/components/schemas/RunPolicyPage"}}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        default: {$ref: "#/components/responses/Problem"}
  /runs/{id}/projection:
    get:
      operationId: getRunProjection
      tags: [runs]
      summary: A run's run-off by year
      x-roles: [viewer]
      parameters:
        - {$ref: "#/components/parameters/runId"}
        - {$ref: "#/components/parameters/currency"}
        - {$ref: "#/components/parameters/product"}
        - {$ref: "#/components/parameters/format"}
      responses:
        "200":
          description: The projection
          content:
            application/json: {schema: {$ref: "answers.schema.json#/$defs/Projection"}}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        default: {$ref: "#/components/responses/Problem"}
  /runs/{id}/movement:
    get:
      operationId: getMovement
      tags: [runs]
      summary: Why the reserve moved between two runs
      x-roles: [viewer]
      parameters:
        - {$ref: "#/components/parameters/runId"}
        - {name: from, in: query, schema: {type: integer}, description: The opening run; the live run before this one if absent}
        - {$ref: "#/components/parameters/currency"}
        - {$ref: "#/components/parameters/format"}
      responses:
        "200":
          description: The steps from the opening reserve to the closing one
          content:
            application/json: {schema: {$ref: "answers.schema.json#/$defs/Movement"}}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        "202":
          description: "Still being worked out: ask again"
          content:
            application/json: {schema: {$ref: "answers.schema.json#/$defs/Movement.Pending"}}
        default: {$ref: "#/components/responses/Problem"}
  /runs/{id}/workbook:
    get:
      operationId: downloadWorkbook
      tags: [runs]
      summary: The valuation workbook
      x-roles: [viewer]
      parameters:
        - {$ref: "#/components/parameters/runId"}
        - {name: from, in: query, schema: {type: integer}, description: The opening run of the movement}
      responses:
        "200":
          description: Summary, bases, movement, projection and failures
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        "202":
          description: "The movement is still being worked out: ask again"
          content:
            application/json: {schema: {$ref: "answers.schema.json#/$defs/Movement.Pending"}}
        default: {$ref: "#/components/responses/Problem"}
  /sensitivities:
    post:
      operationId: startSensitivities
      tags: [runs]
      summary: Start the standard sensitivity table
      x-roles: [actuary]
      requestBody:
        content:
          application/json: {schema: {$ref: "documents.schema.json#/$defs/SensitivityRequest"}}
      responses:
        "202":
          description: Its runs have started
          content:
            application/json: {schema: {$ref: "answers.schema.json#/$defs/RunReceipt"}}
        default: {$ref: "#/components/responses/Problem"}
  /sensitivities/{id}:
    get:
      operationId: getSensitivities
      tags: [runs]
      summary: A sensitivity table
      x-roles: [viewer]
      parameters:
        - {$ref: "#/components/parameters/runId"}
      responses:
        "200":
          description: The effect of each shock
          content:
            application/json: {schema: {$ref: "answers.schema.json#/$defs/Sensitivities"}}
        default: {$ref: "#/components/responses/Problem"}
  /portfolio:
    get:
      operationId: getPortfolio
      tags: [book]
      summary: The totals of the live book
      x-roles: [viewer]
      responses:
        "200":
          description: The portfolio
          content:
            application/json: {schema: {$ref: "answers.schema.json#/$defs/Portfolio"}}
        default: {$ref: "#/components/responses/Problem"}
  /portfolio/projection:
    get:
      operationId: getProjection
      tags: [book]
      summary: The run-off of the live book
      x-roles: [viewer]
      parameters:
        - {$ref: "#/components/parameters/currency"}
        - {$ref: "#/components/parameters/product"}
        - {$ref: "#/components/parameters/format"}
      responses:
        "200":
          description: The projection
          content:
            application/json: {schema: {$ref: "answers.schema.json#/$defs/Projection"}}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        default: {$ref: "#/components/responses/Problem"}
  /policies:
    get:
      operationId: listPolicies
      tags: [book]
      summary: Policies
      x-roles: [viewer]
      parameters:
        - {$ref: "#/components/parameters/product"}
        - {$ref: "#/components/parameters/status"}
        - {name: q, in: query, schema: {type: string}, description: The beginning of a policy id}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/after"}
        - {$ref: "#/components/parameters/format"}
      responses:
        "200":
          description: A page, by policy id
          content:
            application/json: {schema: {$ref: "#/components/schemas/PolicyAnswerPage"}}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        default: {$ref: "#/components/responses/Problem"}
  /policies/{id}:
    get:
      operationId: getPolicy
      tags: [book]
      summary: One policy, with its premiums and reserve
      x-roles: [viewer]
      parameters:
        - {$ref: "#/components/parameters/policyId"}
      responses:
        "200":
          description: The policy
          content:
            application/json: {schema: {$ref: "#/components/schemas/PolicyInBook"}}
        default: {$ref: "#/components/responses/Problem"}
  /policies/{id}/schedule:
    get:
      operationId: getSchedule
      tags: [book]
      summary: A policy's calculation on the live basis
      x-roles: [viewer]
      parameters:
        - {$ref: "#/components/parameters/policyId"}
        - {name: step, in: query, schema: {$ref: "documents.schema.json#/$defs/CalculationRequest.Step"}, description: YEAR if absent}
        - {name: method, in: query, schema: {$ref: "documents.schema.json#/$defs/MethodDocument.Type"}, description: In place of the product's}
        - {$ref: "#/components/parameters/explain"}
        - {$ref: "#/components/parameters/format"}
      responses:
        "200":
          description: The calculation
          content:
            application/json: {schema: {$ref: "documents.schema.json#/$defs/CalculationAnswer"}}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        default: {$ref: "#/components/responses/Problem"}
  /policies/{id}/history:
    get:
      operationId: getHistory
      tags: [book]
      summary: A policy's events, and its reserve in each run
      x-roles: [viewer]
      parameters:
        - {$ref: "#/components/parameters/policyId"}
      responses:
        "200":
          description: The history
          content:
            application/json: {schema: {$ref: "answers.schema.json#/$defs/PolicyHistory"}}
        default: {$ref: "#/components/responses/Problem"}
  /status:
    get:
      operationId: getStatus
      tags: [book]
      summary: Whether the platform has caught up, and what is wrong with it
      x-roles: [viewer]
      responses:
        "200":
          description: The status
          content:
            application/json: {schema: {$ref: "answers.schema.json#/$defs/PlatformStatus"}}
        default: {$ref: "#/components/responses/Problem"}
  /topics:
    get:
      operationId: listTopics
      tags: [book]
      summary: The Kafka topics as they are now, and what they are checked against
      x-roles: [viewer]
      parameters:
        - {name: readThrough, in: query, schema: {type: boolean}, description: "Also reads the book's topics for gaps that compaction has left, which takes as long as they are large"}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/after"}
      responses:
        "200":
          description: A page, by name
          content:
            application/json: {schema: {$ref: "#/components/schemas/TopicPage"}}
        default: {$ref: "#/components/responses/Problem"}
  /topics/{name}/accept:
    post:
      operationId: acceptTopic
      tags: [book]
      summary: Go on with a topic that was cut, deleted or made again
      description: A topic that has lost nothing is left as it is. 409 if the book cannot go on without what was lost.
      x-roles: [admin]
      parameters:
        - {$ref: "#/components/parameters/name"}
      requestBody:
        content:
          application/json: {schema: {$ref: "documents.schema.json#/$defs/Remark"}}
      responses:
        "200":
          description: The topic afterwards
          content:
            application/json: {schema: {$ref: "answers.schema.json#/$defs/TopicAnswer"}}
        default: {$ref: "#/components/responses/Problem"}
  /stream:
    get:
      operationId: streamBook
      tags: [book]
      summary: Totals and run progress, as server-sent events
      x-roles: [viewer]
      responses:
        "200":
          description: Each event's data is one of these
          content:
            text/event-stream: {schema: {$ref: "answers.schema.json#/$defs/BookUpdate"}}
        default: {$ref: "#/components/responses/Problem"}
  /me:
    get:
      operationId: getCaller
      tags: [access]
      summary: Who the caller is taken to be
      x-roles: [viewer, producer]
      responses:
        "200":
          description: The name and roles
          content:
            application/json: {schema: {$ref: "#/components/schemas/Caller"}}
        default: {$ref: "#/components/responses/Problem"}
  /sign-in:
    get:
      operationId: getSignIn
      tags: [access]
      summary: How a person signs in
      x-roles: []
      security: []
      responses:
        "200":
          description: Empty unless OIDC is set up
          content:
            application/json: {schema: {$ref: "#/components/schemas/SignIn"}}
        default: {$ref: "#/components/responses/Problem"}
  /tokens:
    get:
      operationId: listTokens
      tags: [access]
      summary: Named API tokens
      x-roles: [admin]
      parameters:
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/after"}
      responses:
        "200":
          description: A page, oldest first
          content:
            application/json: {schema: {$ref: "#/components/schemas/TokenPage"}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: createToken
      tags: [access]
      summary: Make a named API token
      x-roles: [admin]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/TokenRequest"}}
      responses:
        "201":
          description: The token; its secret is never shown again
          content:
            application/json: {schema: {$ref: "#/components/schemas/Token"}}
        default: {$ref: "#/components/responses/Problem"}
  /tokens/{name}:
    delete:
      operationId: revokeToken
      tags: [access]
      summary: Revoke a token
      x-roles: [admin]
      parameters:
        - {$ref: "#/components/parameters/name"}
      responses:
        "200":
          description: The revoked token
          content:
            application/json: {schema: {$ref: "#/components/schemas/Token"}}
        default: {$ref: "#/components/responses/Problem"}
components:
  securitySchemes:
    bearer: {type: http, scheme: bearer, description: "The admin token, a named API token or an OIDC access token"}
  responses:
    Problem:
      description: >-
        400 or 422 for bad input, with `errors`; 401 without a valid token; 403 without the role; 404; 409; 410 for expired rows;
        413 past a size limit; 429 and 503 with `Retry-After`.
      content:
        application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}
  parameters:
    name: {name: name, in: path, required: true, schema: {type: string}}
    code: {name: code, in: path, required: true, schema: {type: string}}
    policyId: {name: id, in: path, required: true, schema: {type: string}}
    previewDate: {name: valuationDate, in: query, schema: {type: string, format: date}, description: "The date at which a preview values its examples; today if absent"}
    importId: {name: id, in: path, required: true, schema: {type: string}}
    runId: {name: id, in: path, required: true, schema: {type: integer}}
    limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 10000}, description: The most items to give}
    after: {name: after, in: query, schema: {type: string}, description: The `next` of the page before}
    version: {name: version, in: query, schema: {type: integer, minimum: 1}, description: The newest if absent}
    format: {name: format, in: query, schema: {type: string, enum: [json, csv, xlsx]}, description: "A file holds the whole list, without paging"}
    currency: {name: currency, in: query, schema: {type: string}, description: Needed only when the book has several}
    product: {name: product, in: query, schema: {type: string}, description: Only this product}
    status: {name: status, in: query, schema: {$ref: "events.schema.json#/$defs/PolicyStatus"}, description: Only policies of this status}
    archived: {name: archived, in: query, schema: {type: boolean}, description: Lists the archived ones too}
    explain: {name: explain, in: query, schema: {type: boolean}, description: Adds the working to each reserve}
    dryRun: {name: dryRun, in: query, schema: {type: boolean}, description: "Shows how the file is read, and stores nothing"}
    sheet: {name: sheet, in: query, schema: {type: string}, description: "A workbook's sheet, by name or number"}
    encoding: {name: encoding, in: query, schema: {type: string}, description: Such as UTF-8 or windows-1252}
    separator: {name: separator, in: query, schema: {type: string, enum: [comma, semicolon, tab, pipe]}, description: Found from the file if absent}
    decimal: {name: decimal, in: query, schema: {type: string, enum: [point, comma]}, description: "The decimal mark, where the file leaves it in doubt"}
    dateOrder: {name: dateOrder, in: query, schema: {type: string, enum: [day-first, month-first]}, description: Where the file leaves it in doubt}
    scale: {name: scale, in: query, schema: {type: string, enum: [fraction, percent, per-mille]}, description: The unit of the rates}
    column: {name: column, in: query, schema: {type: string}, description: The heading of the column to read}
  schemas:
    Problem:
      description: RFC 9457
      type: object
      required: [type, title, status, detail]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        errors: {type: array, items: {$ref: "documents.schema.json#/$defs/FieldError"}}
    StoredTable:
      allOf: [{$ref: "documents.schema.json#/$defs/TableDocument"}]
      type: object
      required: [name, version, author, storedAt]
      properties:
        name: {type: string}
        version: {type: integer}
        archived: {type: boolean, description: Absent unless it is archived}
        author: {type: string}
        storedAt: {type: string, format: date-time}
    StoredBasis:
      allOf: [{$ref: "documents.schema.json#/$defs/BasisDocument"}]
      type: object
      required: [name, version, author, storedAt, tables]
      properties:
        name: {type: string}
        version: {type: integer}
        archived: {type: boolean, description: Absent unless it is archived}
        author: {type: string}
        storedAt: {type: string, format: date-time}
        tables: {type: object, additionalProperties: {type: integer}, description: The version of each table that it reads}
        lookupVersions: {type: object, additionalProperties: {type: integer}, description: The version of each stored lookup that it reads}
        attributes: {type: array, items: {type: string}, description: The attributes that its formulas name}
        warnings: {type: array, items: {type: string}, description: "What looks like a slip in its formulas; in the answer to a PUT, the sentence of each doubt"}
    StoredProduct:
      allOf: [{$ref: "documents.schema.json#/$defs/ProductDocument"}]
      type: object
      required: [code, version, author, storedAt, currency, status, ageBasis, reserveMethod, reserveFloor, pricingBasis, valuationBasis]
      properties:
        code: {type: string}
        version: {type: integer}
        archived: {type: boolean, description: Absent unless it is archived}
        author: {type: string}
        storedAt: {type: string, format: date-time}
        lookupVersions: {type: object, additionalProperties: {type: integer}, description: The version of each stored lookup that it reads}
        attributes: {type: array, items: {type: string}, description: The attributes that its formulas name}
        warnings: {type: array, items: {type: string}, description: "What looks like a slip in its formulas; in the answer to a PUT, the sentence of each doubt"}
        corrects: {type: integer, description: The version whose policies were moved to this one}
        reason: {type: string, description: Why that version was corrected}
    BasisReceipt:
      allOf: [{$ref: "#/components/schemas/StoredBasis"}]
      type: object
      required: [dryRun, changed, warnings, doubts, hides, reissued]
      properties:
        dryRun: {type: boolean}
        changed: {type: boolean, description: False if that version was there already}
        warnings: {type: array, items: {type: string}, description: The sentence of each doubt}
        doubts: {type: array, items: {$ref: "answers.schema.json#/$defs/Doubt"}}
        hides: {type: array, items: {type: integer}, description: The later-dated versions that it makes void}
        reissued: {type: array, items: {type: integer}, description: "With `keepLater`, the new versions that take their places"}
    ProductReceipt:
      allOf: [{$ref: "#/components/schemas/StoredProduct"}]
      type: object
      required: [dryRun, changed, warnings, doubts]
      properties:
        dryRun: {type: boolean}
        changed: {type: boolean, description: False if that version was there already}
        warnings: {type: array, items: {type: string}, description: The sentence of each doubt}
        doubts: {type: array, items: {$ref: "answers.schema.json#/$defs/Doubt"}}
        policies: {type: integer, description: How many a correction moves}
        preview: {$ref: "answers.schema.json#/$defs/Preview"}
    StoredLookup:
      allOf: [{$ref: "documents.schema.json#/$defs/LookupDocument"}]
      type: object
      required: [name, version, author, storedAt]
      properties:
        name: {type: string}
        version: {type: integer}
        archived: {type: boolean, description: Absent unless it is archived}
        author: {type: string}
        storedAt: {type: string, format: date-time}
    LookupReceipt:
      allOf: [{$ref: "#/components/schemas/StoredLookup"}]
      type: object
      required: [dryRun, changed, reissuedBases, productsOnEarlierVersions, howRead, warnings]
      properties:
        dryRun: {type: boolean}
        changed: {type: boolean}
        reissuedBases: {type: array, items: {type: string}}
        productsOnEarlierVersions: {type: array, items: {type: string}, description: The products that keep the version which they pinned}
        howRead: {type: object, description: How the file was understood}
        warnings: {type: array, items: {type: string}}
    TableReceipt:
      allOf: [{$ref: "#/components/schemas/StoredTable"}]
      type: object
      required: [dryRun, changed, reissuedBases, howRead, warnings]
      properties:
        dryRun: {type: boolean}
        changed: {type: boolean}
        reissuedBases: {type: array, items: {type: string}}
        howRead: {type: object, description: How the file was understood}
        warnings: {type: array, items: {type: string}}
    Volatility:
      type: object
      required: [volatility, level, prices, howRead, warnings]
      properties:
        volatility: {type: number}
        level: {type: number, description: The last closing price}
        prices: {type: integer}
        firstDate: {type: string, format: date}
        lastDate: {type: string, format: date}
        howRead: {type: object, description: How the file was understood}
        warnings: {type: array, items: {type: string}}
    Curve:
      type: object
      required: [interest, howRead, warnings]
      properties:
        interest: {$ref: "documents.schema.json#/$defs/InterestDocument"}
        howRead: {type: object, description: How the file was understood}
        warnings: {type: array, items: {type: string}}
    QuoteRequest:
      description: A policy, bare or under `policy`
      oneOf:
        - {$ref: "documents.schema.json#/$defs/PolicyDocument"}
        - type: object
          required: [policy]
          properties:
            policy: {$ref: "documents.schema.json#/$defs/PolicyDocument"}
            product: {type: string}
    Quote:
      type: object
      required: [premiums, product, productVersion, currency, pricedOn]
      properties:
        premiums: {$ref: "documents.schema.json#/$defs/CalculationAnswer.Premiums"}
        product: {type: string}
        productVersion: {type: integer}
        currency: {type: string}
        pricedOn: {type: string, description: "The basis, as name@version"}
    PolicyEvents:
      oneOf:
        - {$ref: "documents.schema.json#/$defs/PolicyEvent"}
        - {$ref: "#/components/schemas/PolicyEventEnvelope"}
        - type: array
          items:
            oneOf:
              - {$ref: "documents.schema.json#/$defs/PolicyEvent"}
              - {$ref: "#/components/schemas/PolicyEventEnvelope"}
    PolicyEventEnvelope:
      description: CloudEvents 1.0 in structured mode. Other attributes are allowed, and not read.
      type: object
      required: [specversion]
      properties:
        specversion: {const: "1.0"}
        id: {type: string, description: Stands in for the event's `eventId`}
        type: {type: string, description: "Stands in for the event's `type`, which it ends in, such as com.example.policy-issued"}
        datacontenttype: {type: string, description: JSON}
        data: {type: object, description: The policy event}
        data_base64: {type: string, description: The same in Base64}
    EventsReceipt:
      type: object
      required: [accepted]
      properties:
        accepted: {type: integer}
    IssuedPolicy:
      description: A policy that is, or is to be, in the book, and so has what a quote or a calculation may leave out
      allOf: [{$ref: "documents.schema.json#/$defs/PolicyDocument"}]
      type: object
      required: [policyId, product, issueDate, premiumFrequency]
      properties:
        policyId: {type: string}
        product: {type: string}
        issueDate: {type: string, format: date}
        premiumFrequency: {$ref: "documents.schema.json#/$defs/Frequency"}
    PolicyInBook:
      allOf: [{$ref: "answers.schema.json#/$defs/PolicyAnswer"}]
      type: object
      required: [policy]
      properties:
        policy: {$ref: "#/components/schemas/IssuedPolicy"}
    RowError:
      description: Why a row was not taken
      type: object
      required: [row, column, value, message]
      properties:
        sheet: {type: string}
        row: {type: integer}
        policyId: {type: string}
        column: {type: string}
        value: {type: string}
        message: {type: string}
    SnapshotChanges:
      description: How a snapshot differs from the book
      type: object
      required: [issued, amended, reinstated, terminated, unchanged, withheld, inForce, needsConfirmation]
      properties:
        issued: {type: integer}
        amended: {type: integer}
        reinstated: {type: integer}
        terminated: {type: integer}
        unchanged: {type: integer}
        withheld: {type: integer, description: "Missing from the file, yet not terminated, because some row does not say which policy it is"}
        inForce: {type: integer}
        needsConfirmation: {type: boolean}
    Import:
      type: object
      required: [id, status, mode, author, startedAt, progress, rows, accepted, rejected, howRead, warnings, reversed]
      properties:
        id: {type: string}
        status: {type: string, enum: [RUNNING, COMPLETED, FAILED]}
        mode: {type: string, enum: [ISSUE, SNAPSHOT, CORRECTIONS]}
        reason: {type: string, description: Why corrections were made}
        reversed: {type: boolean, description: Whether all that it added has been retracted}
        reversal: {$ref: "#/components/schemas/ImportReversal"}
        date: {type: string, format: date}
        name: {type: string}
        author: {type: string}
        startedAt: {type: string, format: date-time}
        endedAt: {type: string, format: date-time}
        progress: {type: number, minimum: 0, maximum: 1}
        rows: {type: integer}
        accepted: {type: integer}
        rejected: {type: integer}
        changes: {$ref: "#/components/schemas/SnapshotChanges"}
        failure: {type: string}
        howRead: {type: object, description: How the file was understood}
        warnings: {type: array, items: {type: string}}
        errors: {type: array, items: {$ref: "#/components/schemas/RowError"}}
    ImportReversal:
      type: object
      required: [status, progress, events, author, reason, requestedAt]
      properties:
        status: {type: string, enum: [RUNNING, COMPLETED]}
        progress: {type: number, minimum: 0, maximum: 1}
        events: {type: integer, description: How many have been retracted so far}
        author: {type: string}
        reason: {type: string}
        requestedAt: {type: string, format: date-time}
        endedAt: {type: string, format: date-time}
    ImportDryRun:
      oneOf: [{$ref: "#/components/schemas/ImportPreview"}, {$ref: "#/components/schemas/CorrectionsPreview"}]
    CorrectionsPreview:
      description: A dry run of a list of corrections
      type: object
      required: [policies, valuationDate, examples, refused, refusals, warnings, rows, accepted, rejected, changes, errors, howRead]
      properties:
        policies: {type: integer, description: How many would change}
        valuationDate: {type: string, format: date}
        examples: {type: array, items: {$ref: "answers.schema.json#/$defs/Preview.Example"}}
        refused: {type: integer}
        refusals: {type: array, items: {$ref: "answers.schema.json#/$defs/Preview.Refusal"}}
        warnings: {type: array, items: {type: string}}
        rows: {type: integer}
        accepted: {type: integer}
        rejected: {type: integer}
        changes: {$ref: "#/components/schemas/SnapshotChanges"}
        errors: {type: array, items: {$ref: "#/components/schemas/RowError"}}
        howRead: {type: object, description: How the file was understood}
    ImportPreview:
      description: A dry run, with the first 100 policies as read
      type: object
      required: [rows, accepted, rejected, policies, errors, howRead, warnings]
      properties:
        rows: {type: integer}
        accepted: {type: integer}
        rejected: {type: integer}
        policies: {type: array, items: {$ref: "#/components/schemas/IssuedPolicy"}}
        errors: {type: array, items: {$ref: "#/components/schemas/RowError"}}
        howRead: {type: object, description: How the file was understood}
        warnings: {type: array, items: {type: string}}
        changes: {$ref: "#/components/schemas/SnapshotChanges"}
    Caller:
      type: object
      required: [name, roles]
      properties:
        name: {type: string}
        roles: {type: array, items: {type: string, enum: [viewer, producer, actuary, admin]}}
    SignIn:
      type: object
      properties:
        oidc: {$ref: "#/components/schemas/CodeFlow"}
    CodeFlow:
      description: What a browser needs for an authorization code flow with PKCE
      type: object
      required: [issuer, clientId, scopes, audience, authorizationEndpoint, tokenEndpoint]
      properties:
        issuer: {type: string}
        clientId: {type: string}
        scopes: {type: string}
        audience: {type: string}
        authorizationEndpoint: {type: string}
        tokenEndpoint: {type: string}
        endSessionEndpoint: {type: string}
    TokenRequest:
      type: object
      required: [name, role]
      properties:
        name: {type: string}
        role: {type: string, enum: [viewer, producer, actuary, admin]}
        expiresAt: {type: string, format: date-time, description: "In the future; without it the token does not expire"}
    Token:
      type: object
      required: [name, role, author, issuedAt]
      properties:
        name: {type: string}
        role: {type: string, enum: [viewer, producer, actuary, admin]}
        author: {type: string}
        issuedAt: {type: string, format: date-time}
        expiresAt: {type: string, format: date-time, description: The moment from which it opens nothing}
        revokedAt: {type: string, format: date-time}
        revokedBy: {type: string}
        token: {type: string, description: "The secret, only in the answer that makes it"}
    StoredTablePage:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/StoredTable"}}
        next: {type: [string, "null"]}
    StoredLookupPage:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/StoredLookup"}}
        next: {type: [string, "null"]}
    StoredBasisPage:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/StoredBasis"}}
        next: {type: [string, "null"]}
    StoredProductPage:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/StoredProduct"}}
        next: {type: [string, "null"]}
    ImportPage:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Import"}}
        next: {type: [string, "null"]}
    RowErrorPage:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/RowError"}}
        next: {type: [string, "null"]}
    RejectionPage:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "answers.schema.json#/$defs/Rejection"}}
        next: {type: [string, "null"]}
    RunPage:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "answers.schema.json#/$defs/Run"}}
        next: {type: [string, "null"]}
    RunPolicyPage:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "answers.schema.json#/$defs/RunPolicy"}}
        next: {type: [string, "null"]}
    PolicyAnswerPage:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/PolicyInBook"}}
        next: {type: [string, "null"]}
    TopicPage:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "answers.schema.json#/$defs/TopicAnswer"}}
        next: {type: [string, "null"]}
    TokenPage:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Token"}}
        next: {type: [string, "null"]}
