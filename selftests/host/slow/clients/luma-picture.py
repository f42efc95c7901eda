# SPDX-License-Identifier: GPL-2.0-only
import os

from luma.core.device import linux_framebuffer
from PIL import Image

picture = Image.open("picture.png").convert("RGB")
first = picture.copy()
first.paste("white", (64, 32, 128, 64))

device = linux_framebuffer(os.path.realpath("/dev/epson-lcd/fb"))
device.persist = True
device.display(first)
device.display(picture)
