import sys

from calctrace.cli import start

if __name__ == "__main__":
    sys.exit(start())
