services:
  postgres:
    image: postgres:18
    restart: unless-stopped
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
    ports:
      - 127.0.0.1:3000:3000
    environment:
      DATABASE_URL: postgres://postgres:${POSTGRES_PASSWORD:-local-only}@postgres:5432/postgres
      DEMO: ${DEMO:-true}
      # With no value, a setting is passed on only when the shell or .env has it.
      ADMIN_EMAIL:
      ADMIN_PASSWORD:
      LOG_LEVEL:
      OTEL_EXPORTER_OTLP_ENDPOINT:

  # OTEL_EXPORTER_OTLP_ENDPOINT=http://jaeger:4318 docker compose --profile traces up
  jaeger:
    image: jaegertracing/jaeger:2.10.0
    profiles: [traces]
    ports:
      - 127.0.0.1:16686:16686

volumes:
  postgres-data:
