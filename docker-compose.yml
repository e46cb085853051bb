# Cadangan in containers on one host. It has no default secret: see "Containers" in docs/deployment.md.
version: "3.8"

x-service: &service
  restart: unless-stopped
  read_only: true
  # Uploads are spooled here, so it is a volume rather than memory.
  volumes: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  stop_grace_period: 30s
  depends_on:
    kafka: {condition: service_healthy}
    postgres: {condition: service_healthy}

x-environment: &environment
  CADANGAN_HTTP_HOST: 0.0.0.0
  CADANGAN_HTTP_PORT: "8080"
  CADANGAN_DB_URL: jdbc:postgresql://postgres:5432/cadangan
  CADANGAN_TOKEN: ${CADANGAN_TOKEN:?is not set}
  CADANGAN_PARTITIONS: ${CADANGAN_PARTITIONS:-6}
  CADANGAN_KEPT_RUNS: ${CADANGAN_KEPT_RUNS:-12}
  CADANGAN_MONTH_END_ROLL: ${CADANGAN_MONTH_END_ROLL:-false}
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  KAFKA_SECURITY_PROTOCOL: SASL_PLAINTEXT
  KAFKA_SASL_MECHANISM: PLAIN
  KAFKA_SASL_JAAS_CONFIG: >-
    org.apache.kafka.common.security.plain.PlainLoginModule required
    username="cadangan" password="${KAFKA_PASSWORD:?is not set}";

services:
  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    user: appuser
    stop_grace_period: 60s
    ports: ["127.0.0.1:29092:29092"]
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      # SERVICES and HOST want a password. INTERNAL and CONTROLLER do not leave the container.
      KAFKA_LISTENERS: SERVICES://:9092,HOST://:29092,INTERNAL://localhost:9094,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: SERVICES://kafka:9092,HOST://127.0.0.1:29092,INTERNAL://localhost:9094
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: SERVICES:SASL_PLAINTEXT,HOST:SASL_PLAINTEXT,INTERNAL:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: INTERNAL
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_SASL_ENABLED_MECHANISMS: PLAIN
      KAFKA_LISTENER_NAME_SERVICES_PLAIN_SASL_JAAS_CONFIG: &kafka-users >-
        org.apache.kafka.common.security.plain.PlainLoginModule required
        user_cadangan="${KAFKA_PASSWORD:?is not set}"
        user_producer="${KAFKA_PRODUCER_PASSWORD:-}";
      KAFKA_LISTENER_NAME_HOST_PLAIN_SASL_JAAS_CONFIG: *kafka-users
      # The user producer has only the ACLs that it is given, and cannot log in while its password is empty.
      KAFKA_AUTHORIZER_CLASS_NAME: org.apache.kafka.metadata.authorizer.StandardAuthorizer
      KAFKA_SUPER_USERS: User:cadangan;User:ANONYMOUS
      # One node has no replica, so it flushes before it acknowledges.
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: "1"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
      KAFKA_LOG_RETENTION_MS: "-1"
      KAFKA_MESSAGE_MAX_BYTES: "17825792"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
    healthcheck:
      # A broker opens its ports only once it can serve.
      test: ["CMD", "bash", "-c", "exec 3<>/dev/tcp/localhost/9094"]
      interval: 5s
      timeout: 5s
      start_period: 60s

  postgres:
    image: cadangan/postgres:0.2.0
    build: {context: ., dockerfile: deploy/images/postgres.Dockerfile}
    restart: unless-stopped
    stop_grace_period: 60s
    shm_size: 256m
    volumes: ["postgres:/var/lib/postgresql/data"]
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?is not set}
      MORTALITY_DB_PASSWORD: ${MORTALITY_DB_PASSWORD:?is not set}
      PRICING_DB_PASSWORD: ${PRICING_DB_PASSWORD:?is not set}
      RESERVING_DB_PASSWORD: ${RESERVING_DB_PASSWORD:?is not set}
      REPORTING_DB_PASSWORD: ${REPORTING_DB_PASSWORD:?is not set}

  mortality:
    <<: *service
    image: cadangan/mortality:0.2.0
    build: {context: ., dockerfile: deploy/images/service.Dockerfile, args: {SERVICE: mortality}}
    environment:
      <<: *environment
      JDK_JAVA_OPTIONS: -Xmx256m
      CADANGAN_DB_USER: mortality
      CADANGAN_DB_PASSWORD: ${MORTALITY_DB_PASSWORD:?is not set}

  pricing:
    <<: *service
    image: cadangan/pricing:0.2.0
    build: {context: ., dockerfile: deploy/images/service.Dockerfile, args: {SERVICE: pricing}}
    environment:
      <<: *environment
      JDK_JAVA_OPTIONS: -Xmx512m
      CADANGAN_DB_USER: pricing
      CADANGAN_DB_PASSWORD: ${PRICING_DB_PASSWORD:?is not set}

  reserving:
    <<: *service
    image: cadangan/reserving:0.2.0
    build: {context: ., dockerfile: deploy/images/service.Dockerfile, args: {SERVICE: reserving}}
    environment:
      <<: *environment
      JDK_JAVA_OPTIONS: -Xmx1024m
      CADANGAN_DB_USER: reserving
      CADANGAN_DB_PASSWORD: ${RESERVING_DB_PASSWORD:?is not set}

  reporting:
    <<: *service
    image: cadangan/reporting:0.2.0
    build: {context: ., dockerfile: deploy/images/service.Dockerfile, args: {SERVICE: reporting}}
    ports: ["127.0.0.1:${CADANGAN_PORT:-8080}:8080"]
    environment:
      <<: *environment
      JDK_JAVA_OPTIONS: -Xmx640m
      CADANGAN_DB_USER: reporting
      CADANGAN_DB_PASSWORD: ${REPORTING_DB_PASSWORD:?is not set}
      CADANGAN_MORTALITY_URL: http://mortality:8080
      CADANGAN_PRICING_URL: http://pricing:8080
      CADANGAN_RESERVING_URL: http://reserving:8080

volumes:
  kafka:
  postgres:
