# SPDX-License-Identifier: GPL-2.0-only
import sys

import sdl2


def must(result):
    if not result:
        sys.exit(sdl2.SDL_GetError().decode())
    return result


must(sdl2.SDL_Init(sdl2.SDL_INIT_VIDEO) == 0)
window = must(sdl2.SDL_CreateWindow(b"picture", 0, 0, 128, 64, 0))
renderer = must(sdl2.SDL_CreateRenderer(window, -1, sdl2.SDL_RENDERER_PRESENTVSYNC))
texture = must(sdl2.SDL_CreateTextureFromSurface(renderer, sdl2.SDL_LoadBMP(b"picture.bmp")))
sdl2.SDL_ShowCursor(0)
while not sdl2.SDL_QuitRequested():
    sdl2.SDL_RenderCopy(renderer, texture, None, None)
    sdl2.SDL_RenderPresent(renderer)
