"""Messages in Spanish and English, from gettext catalogues. docs/translating.md says how to add one."""

from assets.language.choice import LANGUAGES, current_language, using_language
from assets.language.messages import Message, composed, in_language, joined, message_of, tr, tr_plural
from assets.language.records import from_record, to_record

__all__ = [
    "LANGUAGES",
    "Message",
    "composed",
    "current_language",
    "from_record",
    "in_language",
    "joined",
    "message_of",
    "to_record",
    "tr",
    "tr_plural",
    "using_language",
]
