"""INTERLIS 2.3 transfers (XTF)."""

NAMESPACE = "http://www.interlis.ch/INTERLIS2.3"
CATALOGUE_TOPIC = "Codelisten"
SENDER = "Noise Cadastre"
