/* The daemon's own dealings with sockets. */
#ifndef SERVER_SOCKET_H
#define SERVER_SOCKET_H

#include "server/config.h"

/* A listener that does not block, with the port that it got put in `settings`; or -1. */
int socket_listen(config *settings, char *message, size_t message_size);
/* Asks the daemon at the configured address for /healthz. */
bool socket_probe_health(const config *settings, char *message, size_t message_size);
/* Bytes received, and bytes sent that the peer has acknowledged. */
uint64_t socket_bytes_moved(int fd);

/* A peer that sends no more may have closed or may still be reading, and a few bytes can be sent to
 * it whole. */
typedef enum peer_state { PEER_OPEN, PEER_SENDS_NO_MORE, PEER_GONE } peer_state;
peer_state socket_peer_state(int fd);

#endif
