services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    # The detail of an error quotes the row, which is personal data.
    command: ["postgres", "-c", "log_error_verbosity=terse"]
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-local-only}
    volumes:
      # From version 18 the image keeps its data under this folder, not under .../data.
      - postgres-data:/var/lib/postgresql
    healthcheck:
      # Over TCP, because the server that sets up a new volume answers only on a socket.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=postgres"]
      interval: 2s
      timeout: 5s
      retries: 30

  app:
    build: .
    restart: unless-stopped
    depends_on:
      postgres:
        condition: service_healthy
    # Where this machine listens. It isn't HOST, which conda and some shells set to a name.
    ports:
      - ${PUBLISH_IP:-127.0.0.1}:${PORT:-3000}:${PORT:-3000}
    environment:
      PORT: ${PORT:-3000}
      DATABASE_URL: ${DATABASE_URL:-postgres://postgres@postgres:5432/postgres}
      PGPASSWORD: ${POSTGRES_PASSWORD:-local-only}
      DEMO: ${DEMO:-true}
      NODE_ENV: ${NODE_ENV:-production}
      # With no value, a setting is passed on only when the shell or .env has it.
      ADMIN_EMAIL:
      ADMIN_PASSWORD:
      ALLOWED_HOSTS:
      CLUSTER_WEIGHT:
      DATABASE_POOL_SIZE:
      KEEP_MAIL:
      LOG_LEVEL:
      LOST_KEY_ID:
      MAIL_FROM:
      OLD_SECRET_KEY:
      OTEL_EXPORTER_OTLP_ENDPOINT:
      OTEL_SERVICE_NAME:
      PUBLIC_URL:
      REQUIRE_TWO_STEP:
      SECRET_KEY:
      SESSION_LIFETIME:
      SMTP_URL:
      TIME_ZONE:
      TRUST_PROXY:
      WEB_ROOT:

  # OTEL_EXPORTER_OTLP_ENDPOINT=http://jaeger:4318 docker compose --profile traces up
  jaeger:
    image: jaegertracing/jaeger:2.10.0
    profiles: [traces]
    ports:
      - 127.0.0.1:16686:16686

volumes:
  postgres-data:
