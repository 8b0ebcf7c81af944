# Replicas behind HAProxy, on port 443. docs/deploying.md says how to make the two secrets.
---
services:
  rasterd:
    build: ../..
    image: rasterd
    environment:
      RASTERD_KEYS: /run/secrets/keys
      RASTERD_PUBLIC: ${RASTERD_PUBLIC:-}
      # The proxy needs two checks, a second apart, to notice that a replica is stopping.
      RASTERD_STOP_DELAY: "3"
    secrets: [keys]
    deploy:
      replicas: 2
      resources:
        limits: {cpus: "2", memory: 1G}
    # More than --stop-delay, --stop-timeout and --max-seconds together, and 3 s of pauses.
    stop_grace_period: 40s
    restart: unless-stopped
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

  proxy:
    image: haproxy:2.6-alpine
    depends_on: [rasterd]
    ports: ["${HTTPS_PORT:-443}:8443"]
    environment:
      LISTEN: ":8443"
      CERTIFICATE: /run/secrets/certificate
      REPLICAS: rasterd:8080
      NAME_SERVER: 127.0.0.11:53  # Docker's own
      REQUESTS_PER_10S: ${REQUESTS_PER_10S:-5000}
    secrets: [certificate]
    volumes: ["./haproxy.cfg:/usr/local/etc/haproxy/haproxy.cfg:ro"]
    ulimits:
      nofile: 16384
    restart: unless-stopped
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

secrets:
  keys: {file: ./secrets/keys}
  certificate: {file: ./secrets/certificate.pem}
