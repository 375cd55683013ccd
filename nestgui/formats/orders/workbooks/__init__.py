"""The visible sheets of an XLSX, XLS or ODS workbook."""
