"""What every part needs: errors, progress, language, scratch folders, and access to GDAL and a second process."""
