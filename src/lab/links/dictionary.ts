/**
 * Primes the compression of a link's manifest, which keeps a QR code coarse enough to scan across a room.
 * It is part of format 1: changing one character would break every link.
 */
export const DICTIONARY = ['{"kind":"files","files":[{"name":".txt","size":}],"options":{}},'].join('');
