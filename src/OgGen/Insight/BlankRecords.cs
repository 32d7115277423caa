namespace OgGen;

/// <summary>Records of any schema, to copy a few of a model's own into.</summary>
internal sealed class BlankRecords(RecordSchema schema, int count) : RecordSet(schema, count);
