"""Work on finished or compiled calculations: checking, testing, auditing and comparing them."""
