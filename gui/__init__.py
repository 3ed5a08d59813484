"""The menu, the toolbar, the dialogs and the findings panel."""
