// SPDX-License-Identifier: GPL-2.0
/* An SDL 1.2 program as old games are: it asks for a depth and two pages, and draws a frame. */

#include <SDL/SDL.h>
#include <err.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	const SDL_VideoInfo *info;
	SDL_Surface *screen;
	SDL_Rect inside;

	if (argc != 2)
		errx(2, "usage: sdl-card BPP");
	if (SDL_Init(SDL_INIT_VIDEO))
		errx(1, "%s", SDL_GetError());
	info = SDL_GetVideoInfo();
	inside = (SDL_Rect) { 3, 3, info->current_w - 6, info->current_h - 6 };
	screen = SDL_SetVideoMode(info->current_w, info->current_h, atoi(argv[1]),
				  SDL_HWSURFACE | SDL_DOUBLEBUF);
	if (!screen)
		errx(1, "%s", SDL_GetError());

	SDL_ShowCursor(SDL_DISABLE);
	SDL_FillRect(screen, NULL, SDL_MapRGB(screen->format, 0, 0, 0));
	SDL_FillRect(screen, &inside, SDL_MapRGB(screen->format, 255, 255, 255));
	SDL_Flip(screen);
	dprintf(STDOUT_FILENO, "drawn\n");
	sleep(5);
	SDL_Quit();
	return 0;
}
