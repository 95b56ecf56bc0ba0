"""gbk_table.py OUTPUT writes, in UTF-16BE, the character of each two bytes from 0x8100 to 0xFEFF in GBK, or 0."""

import sys
from pathlib import Path


def character(code: int) -> str:
    try:
        return code.to_bytes(2, "big").decode("gbk")
    except UnicodeDecodeError:
        return "\0"


Path(sys.argv[1]).write_bytes("".join(map(character, range(0x8100, 0xFF00))).encode("utf-16-be"))
