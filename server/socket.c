#define _GNU_SOURCE /* NOLINT(*-reserved-identifier,cert-dcl*): for POLLRDHUP */
#include "server/socket.h"

#include <errno.h>
#include <linux/tcp.h>
#include <netdb.h>
#include <netinet/in.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <unistd.h>

enum { BACKLOG = 8192, PROBE_SECONDS = 3 };

typedef bool socket_action(int fd, const struct addrinfo *address);

/* The first of the host's addresses for which the action succeeds, or -1 and a cause. */
static int open_socket(const config *settings, int flags, socket_action *act, const char **cause) {
    char port[8];
    snprintf(port, sizeof port, "%d", (int)settings->port);
    struct addrinfo hints = {.ai_flags = AI_NUMERICSERV, .ai_socktype = SOCK_STREAM};
    struct addrinfo *addresses = NULL;
    int error = getaddrinfo(settings->host, port, &hints, &addresses);
    if (error) {
        *cause = gai_strerror(error);
        return -1;
    }
    int fd = -1;
    for (const struct addrinfo *address = addresses; address; address = address->ai_next) {
        fd = socket(address->ai_family, SOCK_STREAM | flags, 0);
        if (fd >= 0 && act(fd, address)) {
            break;
        }
        error = errno;
        *cause = strerror(error);
        if (fd >= 0) {
            close(fd);
            fd = -1;
        }
        if (error == EADDRINUSE) {
            break;
        }
    }
    freeaddrinfo(addresses);
    return fd;
}

static bool start_listening(int fd, const struct addrinfo *address) {
    setsockopt(fd, SOL_SOCKET, SO_REUSEADDR, &(int){1}, sizeof(int));
    if (address->ai_family == AF_INET6) {
        setsockopt(fd, IPPROTO_IPV6, IPV6_V6ONLY, &(int){0}, sizeof(int));
    }
    return bind(fd, address->ai_addr, address->ai_addrlen) == 0 && listen(fd, BACKLOG) == 0;
}

int socket_listen(config *settings, char *message, size_t message_size) {
    const char *cause = "";
    int fd = open_socket(settings, SOCK_NONBLOCK, start_listening, &cause);
    if (fd < 0) {
        snprintf(message, message_size,
                 "cannot listen on %s port %d: %s; choose another --host or --port", settings->host,
                 (int)settings->port, cause);
        return -1;
    }
    /* Both families keep the port in the same place. */
    struct sockaddr_in6 bound = {0};
    getsockname(fd, (struct sockaddr *)&bound, &(socklen_t){sizeof bound});
    settings->port = ntohs(bound.sin6_port);
    return fd;
}

/* To Linux, connecting to "all addresses" means the loopback. */
static bool connect_briefly(int fd, const struct addrinfo *address) {
    struct timeval patience = {.tv_sec = PROBE_SECONDS};
    setsockopt(fd, SOL_SOCKET, SO_SNDTIMEO, &patience, sizeof patience);
    setsockopt(fd, SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof patience);
    return connect(fd, address->ai_addr, address->ai_addrlen) == 0;
}

bool socket_probe_health(const config *settings, char *message, size_t message_size) {
    static const char REQUEST[] = "GET /healthz HTTP/1.1\r\nHost: localhost\r\n"
                                  "Connection: close\r\n\r\n";
    static const char HEALTHY[] = "HTTP/1.1 200";
    const char *cause = "";
    char reply[512] = "";
    int fd = open_socket(settings, 0, connect_briefly, &cause);
    if (fd >= 0) {
        bool answered = send(fd, REQUEST, strlen(REQUEST), MSG_NOSIGNAL) > 0 &&
                        recv(fd, reply, sizeof reply - 1, MSG_WAITALL) > 0;
        cause = answered ? "the status is not 200" : "there is no reply";
        close(fd);
    }
    snprintf(message, message_size, "no healthy daemon at %s port %d: %s", settings->host,
             (int)settings->port, cause);
    return strncmp(reply, HEALTHY, strlen(HEALTHY)) == 0;
}

uint64_t socket_bytes_moved(int fd) {
    struct tcp_info info = {0};
    getsockopt(fd, IPPROTO_TCP, TCP_INFO, &info, &(socklen_t){sizeof info});
    return info.tcpi_bytes_received + info.tcpi_bytes_acked;
}

peer_state socket_peer_state(int fd) {
    struct pollfd peer = {fd, POLLRDHUP | POLLOUT};
    poll(&peer, 1, 0);
    if (peer.revents & (POLLERR | POLLHUP)) {
        return PEER_GONE;
    }
    return peer.revents == peer.events ? PEER_SENDS_NO_MORE : PEER_OPEN;
}
