# PostgreSQL and H2 with the functions installed. See docs/containers.md.
services:
  postgresql:
    image: numerals-postgresql
    build:
      context: .
      target: postgresql
      args:
        BASE: ${NUMERALS_BASE_IMAGE:-debian:bookworm-slim}
    environment:
      NUMERALS_PASSWORD: ${NUMERALS_PASSWORD:-}
    ports:
      - 127.0.0.1:${NUMERALS_POSTGRESQL_PORT:-5432}:5432
    # Parallel queries share their hash tables here, and Docker's default is 64 MB.
    shm_size: 1gb
    volumes:
      - postgresql:/data

  h2:
    image: numerals-h2
    build:
      context: .
      target: h2
      args:
        BASE: ${NUMERALS_BASE_IMAGE:-debian:bookworm-slim}
    environment:
      NUMERALS_PASSWORD: ${NUMERALS_PASSWORD:-}
    ports:
      - 127.0.0.1:${NUMERALS_H2_PORT:-9092}:9092
    volumes:
      - h2:/data

volumes:
  postgresql:
  h2:
