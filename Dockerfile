# Two images with the functions installed: --target postgresql and --target h2.
# BASE may be any Debian 12 or later. What it already holds is not installed again.
ARG BASE=debian:bookworm-slim

FROM ${BASE} AS base
COPY scripts/require /usr/local/sbin/
RUN require tini && rm -rf /var/lib/apt/lists/*
# A server that is process 1 inherits the orphans of health checks, and PostgreSQL takes the death of one for a crash.
ENTRYPOINT ["tini", "--"]

FROM base AS server
RUN require postgresql && rm -rf /var/lib/apt/lists/*

FROM server AS build
RUN require gcc libc6-dev make postgresql-server-dev-all
WORKDIR /numerals
COPY . .
# Up-to-date jars and C from the host spare the build Java, Maven and the network.
RUN if ! { make -q target/numerals.jar && test -f target/numerals-cli.jar && scripts/translate --check; }; then \
        rm -rf target && require default-jdk-headless maven; \
    fi \
    && make -s install DESTDIR=/staged \
    && mkdir -p /staged/usr/share/doc/numerals && scripts/copyright >/staged/usr/share/doc/numerals/copyright

FROM base AS h2
RUN require default-jre-headless && rm -rf /var/lib/apt/lists/*
COPY --from=build /numerals/target/numerals-cli.jar /opt/numerals/
COPY docker/password.sh docker/h2 /usr/local/bin/
RUN useradd --system h2 && install -d -o h2 -m 700 /data
USER h2
VOLUME /data
EXPOSE 9092
HEALTHCHECK --interval=5s --timeout=20s --start-period=60s CMD ["h2", "check"]
CMD ["h2", "serve"]

FROM server AS postgresql
COPY --from=build /staged/usr/ /usr/
COPY docker/password.sh docker/postgresql /usr/local/bin/
RUN install -d -o postgres -m 700 /data /run/postgresql
USER postgres
VOLUME /data
EXPOSE 5432
STOPSIGNAL SIGINT
HEALTHCHECK --interval=5s --timeout=20s --start-period=60s CMD ["postgresql", "check"]
CMD ["postgresql", "serve"]
