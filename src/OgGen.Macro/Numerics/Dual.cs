namespace OgGen.Macro;

/// <summary>
/// A number with its slope in one direction. The few equations that are not per household, and so have no generated
/// derivative, are written once over this type and differentiate themselves.
/// </summary>
internal readonly record struct Dual(double Value, double Slope)
{
    public static implicit operator Dual(double constant) => new(constant, 0);

    public static Dual operator +(Dual a, Dual b) => new(a.Value + b.Value, a.Slope + b.Slope);

    public static Dual operator -(Dual a, Dual b) => new(a.Value - b.Value, a.Slope - b.Slope);

    public static Dual operator *(Dual a, Dual b) => new(a.Value * b.Value, a.Slope * b.Value + a.Value * b.Slope);

    public static Dual operator /(Dual a, Dual b) => new(a.Value / b.Value, (a.Slope - a.Value / b.Value * b.Slope) / b.Value);

    public static Dual Exp(Dual x) => Growing(Math.Exp(x.Value), relativeSlope: x.Slope);

    public static Dual Log(Dual x) => new(Math.Log(x.Value), x.Slope / x.Value);

    public static Dual Pow(Dual x, double exponent) =>
        Growing(Math.Pow(x.Value, exponent), relativeSlope: x.Slope == 0 ? 0 : exponent * x.Slope / x.Value);

    public static Dual Max(Dual a, Dual b) => a.Value < b.Value ? b : a;

    public static Dual Clamp(Dual x, double low, double high) => x.Value < low ? low : x.Value > high ? high : x;

    public static Dual Sum(int length, Func<int, Dual> term)
    {
        Dual sum = 0;
        for (var i = 0; i < length; i++)
        {
            sum += term(i);
        }

        return sum;
    }

    public static Dual[] Vector(int length, Func<int, Dual> element)
    {
        var values = new Dual[length];
        for (var i = 0; i < length; i++)
        {
            values[i] = element(i);
        }

        return values;
    }

    public double Part(bool slope) => slope ? Slope : Value;

    private static Dual Growing(double value, double relativeSlope) => new(value, value * relativeSlope);
}
