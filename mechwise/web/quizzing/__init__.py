"""What the quiz's pages need beside their routes."""
