namespace OgGen.Schemas;

/// <summary>
/// What follows in a compiled schema's image. Below <see cref="List"/>, a tag is a <see cref="ParameterType"/>, or 0 for null.
/// </summary>
internal enum ImageTag : byte
{
    List = 16,
    Reals,
    ListedGrid,
    EvenGrid,
    NoGrid,
}

/// <summary>A flag in an image. Older images have only the first two.</summary>
internal enum ImageFlag
{
    Off,
    On,

    /// <summary>More follows: a label's first day, a parameter's index, or a series' dated values.</summary>
    Detailed,
}

/// <summary>An image is text, so that it needs no decoding. A number is written in base 32, lowest digit first.</summary>
internal static class ImageDigits
{
    public const int Base = 32;

    /// <summary>What is added to a direction of rounding if it is the increase that is rounded.</summary>
    public const int OfIncrease = 4;

    /// <summary>The zero of a number's last digit.</summary>
    public const int Last = '0';

    /// <summary>The zero of a digit after which more follow.</summary>
    public const int More = '^';

    /// <summary>The bits of a double are written with their bytes reversed, which makes a round one short.</summary>
    public static long Reverse(long bits) => System.Buffers.Binary.BinaryPrimitives.ReverseEndianness(bits);
}
