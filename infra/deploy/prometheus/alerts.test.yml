rule_files: [alerts.yml]
tests:
  - name: a broker that is away for a moment wakes nobody, and one that stays away does
    interval: 1m
    input_series:
      - series: quietband_ready{instance="a", part="broker"}
        values: 1 0 1 0 0 0
    alert_rule_test:
      - { eval_time: 2m, alertname: QuietbandNotReady, exp_alerts: [] }
      - eval_time: 5m
        alertname: QuietbandNotReady
        exp_alerts:
          - exp_labels: { severity: critical, instance: a, part: broker }
            exp_annotations: { summary: a has lost its broker. }
  - name: a parked message that two processes tell of is one alert
    interval: 1m
    input_series:
      - { series: 'quietband_parked_messages{instance="a"}', values: 0 1 }
      - { series: 'quietband_parked_messages{instance="b"}', values: 0 1 }
    alert_rule_test:
      - eval_time: 1m
        alertname: QuietbandMessagesParked
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: A message kept failing. See `quietband parked list`.
  - name: contact points are slow once fewer than half have acknowledged in 15 minutes
    interval: 1m
    input_series:
      - series: quietband_acknowledgement_seconds_bucket{role="operator", le="900"}
        values: 10 12 12 12
      - series: quietband_acknowledgement_seconds_count{role="operator"}
        values: 10 12 13 16
    alert_rule_test:
      - { eval_time: 2m, alertname: QuietbandContactPointsSlow, exp_alerts: [] }
      - eval_time: 3m
        alertname: QuietbandContactPointsSlow
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: Most contact points took over 15 minutes to acknowledge this week. Do their pages arrive?
  - name: a cap on SMS and voice calls is an alarm at once
    interval: 1m
    input_series:
      - { series: quietband_telephone_caps_reached, values: 0 1 }
    alert_rule_test:
      - eval_time: 1m
        alertname: QuietbandTelephoneCapReached
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: A daily cap on SMS and voice calls has been reached, so some pages go by mail alone.
