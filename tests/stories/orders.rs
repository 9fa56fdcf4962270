//! Orders to the NCMC.
