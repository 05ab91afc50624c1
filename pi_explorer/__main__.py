"""`python -m pi_explorer` is `pi-explorer`."""

from pi_explorer.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
