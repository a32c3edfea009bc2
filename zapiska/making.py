"""Making every file of a task: the note in this process while the workers draw the sheets."""

from collections.abc import Callable
from dataclasses import dataclass, field

from zapiska import notefiles, reports, sheetfiles
from zapiska.cache import cached
from zapiska.drawings.documents import stamps
from zapiska.presentation import people_of
from zapiska.request import Request
from zapiska.solution import Solution
from zapiska.workers import Workers


@dataclass
class Made:
    files: dict[str, bytes] = field(default_factory=dict)
    notices: list[str] = field(default_factory=list)
    engine: str = ""


def make(
    solution: Solution, request: Request, workers: Workers, preview: Callable[[dict[str, bytes]], None] | None = None
) -> Made:
    """With `preview`, the PDF comes before anything else and is handed over at once."""
    made = Made()
    problem, people = solution.task.problem, people_of(solution.task.shown.title)
    product = solution.recipe.product(solution.design)

    def start_sheets() -> list[Callable[[], dict[str, bytes]]]:
        if not request.wants("drawings"):
            return []
        import ezdxf.addons.drawing.svg  # noqa: F401  # loaded once here rather than in every forked worker

        jobs = [
            workers.submit(cached, sheetfiles.large_sheet, problem, name, stamp)
            for name, stamp in stamps(product, people).items()
        ]
        return [job.result for job in (*jobs, workers.submit(cached, sheetfiles.specification, product, people))]

    sheets = [] if preview else start_sheets()
    if request.only != "results":  # the register states the note's page count, so the drawings need it too
        note = solution.note
        figures = notefiles.figure_files(note)
        sources = notefiles.latex_files(note, figures)
        word = (
            workers.submit(cached, notefiles.word_draft, note, figures)
            if request.wants("note") and not preview
            else None
        )
        printed = notefiles.print_note(note, figures, sources, request.engine)
        if preview and request.wants("note"):
            preview({"note.pdf": printed.pdf})
        sheets = start_sheets() if preview else sheets
        if request.wants("note"):
            made = Made(
                {"note.pdf": printed.pdf} | {f"latex/{name}": content for name, content in sources.items()},
                printed.notices,
                printed.engine,
            )
            draft = word.result() if word else cached(notefiles.word_draft, note, figures)
            made.files["note.docx"] = notefiles.word_file(draft, printed)
        if request.wants("drawings"):
            register = sheetfiles.register(product, people, printed.pages)
            sheets.append(lambda: register)
    made.files |= {"results.json": reports.results_json(solution), "review.md": reports.review(solution)}
    made.files |= {f"drawings/{name}": content for result in sheets for name, content in result().items()}
    return made
