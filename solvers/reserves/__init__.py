"""Who gives each reserve, and who has breached one (Anexos 15, 21, 23, 36 and 39). No money is worked out here."""
