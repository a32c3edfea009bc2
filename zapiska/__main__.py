import sys

from zapiska.cli import main

if __name__ == "__main__":
    sys.exit(main())
