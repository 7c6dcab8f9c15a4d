"""A user's picture, checked and made fit for every format."""

import io
import warnings
from dataclasses import dataclass

from calctrace import limits
from calctrace.errors import InputError
from calctrace.report.model.document import Illustration
from calctrace.translation import Message

_PIXELS_PER_MM = 96 / 25.4  # where the file states no resolution
_WIDEST, _TALLEST = 165, 150  # mm


@dataclass(frozen=True)
class Picture:
    data: bytes
    format: str  # png, jpeg or svg
    width: float  # mm on paper
    caption: str


def checked_picture(source: Illustration, caption: str) -> Picture:
    """It is encoded anew, so that nothing but its pixels reaches the report, upright as a viewer shows them."""
    from PIL import Image, ImageOps

    cause = Message("the picture has more than {millions} million pixels", millions=limits.PICTURE_PIXELS // 10**6)
    too_large = InputError(cause, Message("Scale it down."), source.place)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            opened = Image.open(io.BytesIO(source.data), formats=("PNG", "JPEG"))
            if opened.width * opened.height > limits.PICTURE_PIXELS:
                raise too_large
            image = ImageOps.exif_transpose(opened) or opened
            dpi = float(opened.info.get("dpi", (0,))[0])
            format = "png" if opened.format == "PNG" else "jpeg"
            if image.mode.startswith("I"):  # 16 bits of grey, which converting would clip
                image = image.convert("I").point(lambda level: level / 256).convert("L")
            if image.mode not in ("1", "L", "P", "RGB", "RGBA", "LA"):
                image = image.convert("RGB")
            image.info = {key: value for key, value in image.info.items() if key == "transparency"}
            stream = io.BytesIO()
            image.save(stream, format, quality=92)
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, SyntaxError, ValueError):
        raise InputError(
            Message("the picture is damaged"), Message("Save it again as PNG or JPEG."), source.place
        ) from None
    natural = image.width / (dpi / 25.4 if dpi >= 30 else _PIXELS_PER_MM)
    return Picture(stream.getvalue(), format, min(natural, _WIDEST, _TALLEST * image.width / image.height), caption)
