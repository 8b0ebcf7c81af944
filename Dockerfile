ARG BASE=debian:trixie-slim

FROM $BASE AS build
WORKDIR /src
COPY Makefile ./
COPY mk mk
RUN mk/need-packages make && make build-packages
COPY . .
RUN make -j"$(nproc)" image-root IMAGE_ROOT=/image \
    CFLAGS='-O2 -fstack-protector-strong -fstack-clash-protection -D_FORTIFY_SOURCE=2' \
    LDFLAGS='-Wl,-z,relro,-z,now'

FROM scratch
COPY --from=build /image /
USER 65532:65532
ENV RASTERD_HOST=0.0.0.0
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s CMD ["/usr/bin/rasterd", "--health"]
ENTRYPOINT ["/usr/bin/rasterd"]
