"""Write a file so that it is, at every moment, either the old one or the new one."""

import os
import secrets
import shutil
from contextlib import suppress
from pathlib import Path

from lotwise.io.errors import SaveError
from lotwise.model.words import tr


def write_atomically(path: Path, content: bytes) -> None:
    target = path.resolve()  # replace what a link points at, not the link
    scratch = target.with_name(f".lotwise-{secrets.token_hex(6)}.tmp")
    try:
        if target.exists() and not target.is_file():
            with path.open("wb") as stream:  # a pipe or a device has no old content to protect
                stream.write(content)
            return
        if target.exists() and not os.access(target, os.W_OK):
            raise SaveError(tr("{name} was not saved: the file is read-only.", name=path.name))
        with scratch.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, scratch)
        os.replace(scratch, target)
    except OSError as error:
        raise save_error(path, error) from error
    finally:
        with suppress(OSError):
            scratch.unlink()


def save_error(path: Path, error: OSError) -> SaveError:
    advice = tr(" If it is open in Excel, close it there.") if isinstance(error, PermissionError) else ""
    return SaveError(
        tr(
            "{name} was not saved: {reason}.{advice}",
            name=path.name,
            reason=(error.strerror or str(error)).lower(),
            advice=advice,
        )
    )
