namespace OgGen.Schemas;

/// <summary>What follows in a compiled schema's image. Below <see cref="List"/>, a tag is a <see cref="ParameterType"/>, or 0 for null.</summary>
internal enum ImageTag : byte
{
    List = 16,
    Reals,
    ListedGrid,
    EvenGrid,
    NoGrid,
}
