namespace OgGen.Tax;

/// <summary>Filing units, with the inputs and results of the federal model under Tax-Calculator's names.</summary>
[Records("variables.json", Row = "TaxUnit", Id = "RECID")]
public sealed partial class Records;
