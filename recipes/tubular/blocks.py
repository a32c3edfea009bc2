"""The requirements that every sheet of this exchanger states."""

from zapiska.drawings.lettering import decimal
from zapiska.recipes.tubular.body import Body


def requirements(body: Body, steel: str, pressure: float) -> list[str]:
    """`pressure` is the nominal one, in MPa."""
    found = [
        "*Размеры для справок.",
        f"Материал кожуха, камер, решёток и труб – сталь {steel}.",
        f"Трубы развальцевать в решётках{' в отверстиях с канавками' if body.grooved else ' с отбортовкой концов'}.",
        "Трубное и межтрубное пространства испытать раздельно гидравлическим давлением не ниже "
        f"{decimal(1.25 * pressure, 2)} МПа. Течи не допускаются.",
        "На главном виде часть труб показана осевыми линиями; "
        + ("стяжка и опоры" if body.vertical else "стяжка и болты")
        + " условно повёрнуты в плоскость разреза.",
    ]
    if not body.vertical:
        found.append("Болты подвижной опоры (с пазами) не затягивать.")
    return found
