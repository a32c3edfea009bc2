"""The last step of note.docx: page numbers into the fields, and the same bytes for the same parts.

Word works the numbers out again when it opens the file. Those of the PDF are there for viewers that do not.
"""

import io
import re
import zipfile
from collections.abc import Mapping, Sequence

PAGE_OF, PAGE_COUNT = "\ue000{}\ue001", "\ue002"  # no text can hold these: private characters are taken out of it


def finish(parts: Mapping[str, bytes], heading_pages: Sequence[int], page_count: int) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, content in parts.items():
            if name.endswith(".xml"):
                text = re.sub(
                    PAGE_OF.format(r"(\d+)"), lambda match: str(heading_pages[int(match[1])]), content.decode()
                )
                content = text.replace(PAGE_COUNT, str(page_count)).encode()
            member = zipfile.ZipInfo(name)
            member.create_system = 0
            archive.writestr(
                member, content, zipfile.ZIP_DEFLATED if name.endswith((".xml", ".rels")) else zipfile.ZIP_STORED
            )
    return stream.getvalue()
