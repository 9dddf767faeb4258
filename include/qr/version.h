/* The release that these headers belong to. qr_version() names the one that is loaded. */
#ifndef QR_VERSION_H
#define QR_VERSION_H

#define QR_VERSION_MAJOR 0
#define QR_VERSION_MINOR 2
#define QR_VERSION_PATCH 0

/** For comparisons: 1.2.3 would be 10203. */
#define QR_VERSION_NUMBER (10000 * QR_VERSION_MAJOR + 100 * QR_VERSION_MINOR + QR_VERSION_PATCH)

#define QR_VERSION_QUOTED(major, minor, patch) #major "." #minor "." #patch
#define QR_VERSION_SPELLED(major, minor, patch) QR_VERSION_QUOTED(major, minor, patch)
#define QR_VERSION_STRING QR_VERSION_SPELLED(QR_VERSION_MAJOR, QR_VERSION_MINOR, QR_VERSION_PATCH)

#endif
