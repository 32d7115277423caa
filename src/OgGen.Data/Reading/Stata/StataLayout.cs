namespace OgGen.Data;

/// <summary>How a variable is stored. The numbers are the codes of formats 117 and later.</summary>
internal enum StataType
{
    Text = 0,
    LongText = 32768,
    Double = 65526,
    Float = 65527,
    Long = 65528,
    Int = 65529,
    Byte = 65530,
}

/// <summary>A variable, and its place in a row.</summary>
internal sealed record StataVariable(string Name, string Label, string ValueLabels, StataType Type, int Offset, int Width);

/// <summary>The header of a <c>.dta</c> file: its variables, and where its parts start.</summary>
internal sealed class StataLayout
{
    public const int FirstTaggedFormat = 117;

    private const int LongestText = 2045;

    private readonly StataBytes file;

    public StataLayout(StataBytes file)
    {
        this.file = file;
        var isTagged = file.Take("<stata_dta>");
        if (isTagged)
        {
            file.Expect("<header><release>");
        }

        Format = !isTagged ? (int)file.ReadWhole(1) : int.TryParse(file.Read(3), out var format) ? format : 0;
        if (isTagged ? Format is < FirstTaggedFormat or > 119 : Format is < 113 or > 115)
        {
            throw new InputException(
                $"{file.Name}: This Stata file has format {Format}, and only 113 to 119 are read. "
                + "In Stata, save it with: saveold FILE, version(14)");
        }

        Variables = isTagged ? ReadTagged() : ReadUntagged();
        file.Require(Rows >= 0 && Data <= file.Length && Rows <= (file.Length - Data) / RowWidth);
        ValueLabels = isTagged ? ValueLabels : Data + (Rows * RowWidth);
    }

    public int Format { get; }

    public StataVariable[] Variables { get; }

    public long Rows { get; private set; }

    public int RowWidth { get; private set; }

    /// <summary>The bytes that the name of a variable or of a set of labels takes.</summary>
    public int NameWidth => Format >= 118 ? 129 : 33;

    public long Data { get; private set; }

    public long LongTexts { get; private set; }

    public long ValueLabels { get; private set; }

    private StataVariable[] ReadUntagged()
    {
        const int LabelAndTime = 81 + 18;
        file.IsBigEndian = file.ReadWhole(1) == 1;
        file.Skip(2);
        var count = file.ReadWhole(2);
        Rows = file.ReadWhole(4);
        file.Skip(LabelAndTime);

        // 251 to 255 are the numbers, from the narrowest.
        var variables = ReadVariables(
            count, () => file.ReadWhole(1) is var code && code > 250 ? (int)StataType.Byte - (code - 251) : code);
        while (file.ReadWhole(1) != 0)
        {
            file.Skip(file.ReadWhole(4));
        }

        Data = file.Position + 4;
        return variables;
    }

    private StataVariable[] ReadTagged()
    {
        file.Expect("</release><byteorder>");
        file.IsBigEndian = file.ReadText(3) == "MSF";
        file.Expect("</byteorder><K>");
        var count = file.ReadWhole(Format == 119 ? 4 : 2);
        file.Expect("</K><N>");
        Rows = file.ReadWhole(Format == 117 ? 4 : 8);
        file.Expect("</N><label>");
        file.Skip(file.ReadWhole(Format == 117 ? 1 : 2));
        file.Expect("</label><timestamp>");
        file.Skip(file.ReadWhole(1));
        file.Expect("</timestamp></header><map>");
        long[] map = [.. Enumerable.Range(0, 14).Select(_ => file.ReadWhole(8))];
        file.Expect("</map><variable_types>");
        var variables = ReadVariables(count, () => file.ReadWhole(2));
        (Data, LongTexts, ValueLabels) = (After(map[9], "<data>"), After(map[10], "<strls>"), After(map[11], "<value_labels>"));
        file.Require(LongTexts - Data - "</data><strls>".Length == Rows * RowWidth);
        return variables;

        long After(long position, string tag)
        {
            file.Position = position;
            file.Expect(tag);
            return file.Position;
        }
    }

    private StataVariable[] ReadVariables(long count, Func<long> readType)
    {
        Limits.CheckColumns(file.Name, count);
        if (count == 0)
        {
            throw new InputException($"{file.Name}: The Stata file has no variables.");
        }

        var codes = Each(readType);
        Between("</variable_types><varnames>");
        var names = Each(() => file.ReadText(NameWidth));
        Between("</varnames><sortlist>");
        file.Skip((count + 1) * (Format == 119 ? 4 : 2));
        Between("</sortlist><formats>");
        file.Skip(count * (Format == 113 ? 12 : Format >= 118 ? 57 : 49));
        Between("</formats><value_label_names>");
        var valueLabels = Each(() => file.ReadText(NameWidth));
        Between("</value_label_names><variable_labels>");
        var labels = Each(() => file.ReadText(Format >= 118 ? 321 : 81));

        var variables = new StataVariable[count];
        for (var i = 0; i < count; i++)
        {
            var type = codes[i] is > 0 and <= LongestText ? StataType.Text : (StataType)codes[i];
            file.Require(codes[i] > 0 && Enum.IsDefined(type));
            variables[i] = new(names[i], labels[i], valueLabels[i], type, RowWidth, type switch
            {
                StataType.Text => (int)codes[i],
                StataType.Byte => 1,
                StataType.Int => 2,
                StataType.Long or StataType.Float => 4,
                _ => 8,
            });
            RowWidth += variables[i].Width;
        }

        return variables;

        T[] Each<T>(Func<T> read) => [.. Enumerable.Range(0, (int)count).Select(_ => read())];

        void Between(string tags) => file.Expect(Format >= FirstTaggedFormat ? tags : "");
    }
}
