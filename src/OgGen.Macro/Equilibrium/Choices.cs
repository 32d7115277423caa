namespace OgGen.Macro;

/// <summary>What all households do and pay, with the slopes in whatever direction is being followed.</summary>
internal sealed class Choices(int households)
{
    public Dual[] Consumption { get; } = new Dual[households];

    public Dual[] Labor { get; } = new Dual[households];

    public Dual[] Savings { get; } = new Dual[households];

    public Dual[] Taxes { get; } = new Dual[households];
}
