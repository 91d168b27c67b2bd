# Pascaline on PostgreSQL. Put PASCALINE_DATABASE_PASSWORD=... into a file .env beside this one.
name: pascaline

services:
  pascaline:
    build:
      context: ../..
      dockerfile: deploy/container/Containerfile
    # The server's name in the laboratory, which must outlast the container.
    hostname: pascaline
    environment:
      PASCALINE_DATABASE: jdbc:postgresql://database/pascaline
      PASCALINE_DATABASE_USER: pascaline
      PASCALINE_DATABASE_PASSWORD: ${PASCALINE_DATABASE_PASSWORD:?Choose a password and put it into .env}
      JAVA_OPTS: -Xmx1g
      # Certificates are dated in this zone.
      TZ: ${TZ:-UTC}
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - data:/var/lib/pascaline
      - backups:/var/backups/pascaline
    # devices:
    #   - /dev/ttyUSB0
    read_only: true
    tmpfs:
      # The serial library unpacks its native part here.
      - /tmp:exec
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    # The server waits up to 10 minutes for a rig's safe state.
    stop_grace_period: 11m
    restart: unless-stopped
    depends_on:
      database:
        condition: service_healthy

  database:
    image: postgres:17
    environment:
      POSTGRES_DB: pascaline
      POSTGRES_USER: pascaline
      POSTGRES_PASSWORD: ${PASCALINE_DATABASE_PASSWORD:?Choose a password and put it into .env}
      POSTGRES_INITDB_ARGS: --data-checksums
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=pascaline]
      interval: 5s
      retries: 24
    restart: unless-stopped

volumes:
  data:
  backups:
  database:
