# Prometheus rules. They expect the four services to be scraped at /q/metrics in a job named cadangan.
groups:
  - name: cadangan
    rules:
      - alert: CadanganInstanceDown
        expr: up{job="cadangan"} == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} does not answer."

      - alert: CadanganProblem
        expr: cadangan_problems > 0
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: The platform cannot vouch for its book. GET /api/v1/status gives the cause and the way out.

      - alert: CadanganWorkFailing
        expr: cadangan_faults > 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "Some work of {{ $labels.instance }} keeps failing. Its log gives the cause."

      - alert: CadanganPartitionStuck
        expr: cadangan_stuck_partitions > 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} keeps failing on a partition. Its log gives the cause."

      - alert: CadanganOutboxNotSent
        expr: min_over_time(cadangan_outbox_pending[5m]) > 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} holds events that have not reached Kafka."

      - alert: CadanganFallingBehind
        expr: min_over_time(cadangan_consumer_lag[10m]) > 10000
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} has been behind on {{ $labels.topic }} for ten minutes."

      # A series of outcomes appears with its first failure, which increase() alone would miss.
      - alert: CadanganRunFailed
        expr: >-
          increase(cadangan_run_seconds_count{outcome="FAILED"}[15m]) > 0
          or (cadangan_run_seconds_count{outcome="FAILED"} unless cadangan_run_seconds_count{outcome="FAILED"} offset 15m)
        labels: {severity: critical}
        annotations:
          summary: A run failed. GET /api/v1/runs gives the reason.

      - alert: CadanganPoliciesNotValued
        expr: max(cadangan_failed_policies) > 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "{{ $value }} policies in force are missing from the reserves. See GET /api/v1/policies?status=FAILED."

      - alert: CadanganEventsRejected
        expr: sum(increase(cadangan_rejections_total[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: Policy events were rejected. See GET /api/v1/rejections.

      - alert: CadanganRequestsFailing
        expr: sum by (instance) (rate(http_server_requests_seconds_count{job="cadangan", status=~"5.."}[5m])) > 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} has been answering with server errors for ten minutes."
