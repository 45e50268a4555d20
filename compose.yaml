# Pacta on one machine: two APIs behind a proxy, two workers, Postgres and Temporal.
# Settings come from a file named .env beside this one. See docs/operations.md.
name: pacta

x-pacta: &pacta
  build: .
  init: true
  restart: unless-stopped
  # Longer than PACTA_DRAIN_TIMEOUT.
  stop_grace_period: 30s
  env_file: .env
  environment:
    DATABASE_URL: postgres://pacta:${POSTGRES_PASSWORD:?make one with openssl rand -hex 32}@postgres/pacta
    TEMPORAL_ADDRESS: temporal:7233
    PACTA_PUBLIC_URL: ${PACTA_PUBLIC_URL:?set it to an address such as https://pacta.example.com}
    PACTA_SECRET_KEY: ${PACTA_SECRET_KEY:?make one with openssl rand -hex 32}
    PACTA_TEMPORAL_UI_URL: http://localhost:8233
    PACTA_TRUSTED_PROXIES: 172.29.87.0/24
    PACTA_DRAIN_TIMEOUT: "20"

services:
  proxy:
    image: caddy:2
    restart: unless-stopped
    ports: ["80:80", "443:443"]
    configs:
      - { source: caddy, target: /etc/caddy/Caddyfile }
    volumes: ["caddy:/data"]
    depends_on: [api]

  api:
    <<: *pacta
    command: api
    deploy: { replicas: 2 }
    depends_on:
      postgres: { condition: service_healthy }
    healthcheck:
      test: ["CMD", "node", "-e", "fetch('http://127.0.0.1:3000/healthz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
      interval: 10s
      start_period: 60s

  worker:
    <<: *pacta
    command: worker
    deploy: { replicas: 2 }
    depends_on:
      temporal-namespace: { condition: service_completed_successfully }

  postgres:
    image: postgres:18
    restart: unless-stopped
    command: ["postgres", "-c", "max_connections=300"]
    environment:
      POSTGRES_USER: pacta
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    configs:
      - { source: temporal-databases, target: /docker-entrypoint-initdb.d/temporal.sql }
    volumes: ["postgres:/var/lib/postgresql"]
    healthcheck:
      # Over TCP, which the server that only initialises the folder does not answer.
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "pacta"]
      interval: 2s
      retries: 60

  temporal-schema:
    image: temporalio/admin-tools:1.32.0
    environment:
      SQL_PASSWORD: ${POSTGRES_PASSWORD}
    entrypoint: ["/bin/sh", "-ec"]
    command:
      - |
        tool="temporal-sql-tool --plugin postgres12 --ep postgres -p 5432 -u pacta"
        for pair in temporal:temporal temporal_visibility:visibility; do
          $$tool --db "$${pair%:*}" setup-schema -v 0.0
          $$tool --db "$${pair%:*}" update-schema --schema-name "postgresql/v12/$${pair#*:}"
        done
    depends_on:
      postgres: { condition: service_healthy }

  temporal:
    image: temporalio/server:1.32.0
    restart: unless-stopped
    environment:
      DB: postgres12
      DB_PORT: "5432"
      POSTGRES_SEEDS: postgres
      POSTGRES_USER: pacta
      POSTGRES_PWD: ${POSTGRES_PASSWORD}
      BIND_ON_IP: 0.0.0.0
      DYNAMIC_CONFIG_FILE_PATH: /etc/temporal/config/dynamicconfig/pacta.yaml
    configs:
      - { source: temporal, target: /etc/temporal/config/dynamicconfig/pacta.yaml }
    depends_on:
      temporal-schema: { condition: service_completed_successfully }

  temporal-namespace:
    image: temporalio/admin-tools:1.32.0
    environment:
      TEMPORAL_ADDRESS: temporal:7233
    entrypoint: ["/bin/sh", "-ec"]
    command:
      - |
        until temporal operator namespace describe --namespace default; do
          temporal operator namespace create --namespace default --retention 720h || true
          sleep 2
        done
    depends_on: [temporal]

  temporal-ui:
    image: temporalio/ui:2.54.1
    restart: unless-stopped
    environment:
      TEMPORAL_ADDRESS: temporal:7233
    # It asks for no password, so only this machine reaches it.
    ports: ["127.0.0.1:8233:8080"]
    depends_on: [temporal]

configs:
  caddy:
    content: |
      ${PACTA_PUBLIC_URL} {
        reverse_proxy {
          dynamic a api 3000 {
            refresh 5s
          }
          lb_try_duration 10s
          header_up X-Request-Id {http.request.uuid}
        }
      }
  temporal-databases:
    content: |
      create database temporal;
      create database temporal_visibility;
  temporal:
    content: |
      matching.enableFairness:
        - value: true

networks:
  default:
    ipam:
      config:
        - subnet: 172.29.87.0/24

volumes:
  caddy:
  postgres:
