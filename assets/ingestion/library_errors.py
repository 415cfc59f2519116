"""The reason why a library could not open a file."""

from assets.language import Message, in_language, message_of, tr


def reason_of(error: BaseException) -> Message:
    """Libraries give their reasons only in English, so any other language gets a general one."""
    if isinstance(reason := message_of(error), Message):
        return reason
    general = tr("its content is unreadable")
    return Message.built(lambda language: reason if language == "en" else in_language(general, language))
