"""The application around the pages: its window, menus, files, theme and language."""
