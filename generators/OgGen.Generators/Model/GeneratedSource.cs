namespace OgGen.Generators.Model;

/// <summary>A file of generated C#.</summary>
internal sealed record GeneratedSource(string HintName, string Text);
