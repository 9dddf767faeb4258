"""libqr.pth imports this while Python starts, if QR_ENABLE is set."""

import os
import warnings

from libqr import enable

_setting = os.environ.get("QR_ENABLE")
if _setting in ("1", "batches", "nobatches"):
    enable(batches=_setting != "nobatches")
elif _setting not in (None, "", "0", "never"):
    warnings.warn(
        f"QR_ENABLE must be 0, 1, batches, nobatches or never, not {_setting!r}; libqr stays off",
        RuntimeWarning,
        stacklevel=1,
    )
