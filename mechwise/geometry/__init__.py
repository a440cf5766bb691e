"""What the note and the drawings share: a record's parts, and their shapes as plain numbers."""
