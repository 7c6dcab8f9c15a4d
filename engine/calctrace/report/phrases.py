"""The fixed wording of a run's report. English is the key."""

_RUSSIAN = {
    "Method": "Методика",
    "Source": "Источник",
    "Case": "Исходные данные",
    "Key results": "Основные результаты",
    "Failed checks": "Невыполненные проверки",
    "Warnings": "Предупреждения",
    "Not as printed in the source": "Отличия от источника",
    "Inputs": "Исходные данные",
    "Checks": "Проверки",
    "Tables": "Таблицы",
    "Quantity": "Величина",
    "Symbol": "Обозначение",
    "Unit": "Размерность",
    "Formula or basis": "Формула или обоснование",
    "Result": "Результат",
    "Check": "Проверка",
    "Condition": "Условие",
    "Verdict": "Итог",
    "No.": "№",
    "passed": "выполнено",
    "FAILED": "НЕ ВЫПОЛНЕНО",
    "warning": "замечание",
    "yes": "да",
    "no": "нет",
    "given": "задано",
    "default": "по умолчанию",
    "reading": "отсчёт",
    "pinned": "принято вместо расчёта",
    "restored": "восстановлено",
    "substituted": "заменено",
    "conjecture": "предположение",
    "the formula gives": "по формуле",
    "the formula gives no value": "формула значения не даёт",
    "only when": "только при условии",
    "steam tables, IAPWS-IF97": "таблицы воды и пара, IAPWS-IF97",
    "empirical: plain arithmetic on the numbers, units not checked": (
        "эмпирическая формула: числа подставлены как есть, размерности не проверялись"
    ),
    "its own numbers convert the units": "единицы переводятся числами самой формулы",
    "unit factors": "перевод единиц",
    "solved in {} iterations, residual {}": "решено, итераций: {}, невязка {}",
    "together with": "совместно с",
    "{} of {} checks pass.": "Выполнено проверок: {} из {}.",
    "Bears on": "Влияет на",
    "Numbers are put in for item {}; the JSON report and “calctrace explain” have them for every item.": (
        "Числа подставлены для элемента {}; для остальных они есть в отчёте JSON и в «calctrace explain»."
    ),
}


def phrase(english: str, lang: str) -> str:
    return _RUSSIAN[english] if lang == "ru" else english
