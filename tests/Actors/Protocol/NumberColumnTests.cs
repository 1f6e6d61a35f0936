using DistSim.Journal.Events;

namespace DistSim.Actors.Tests.Protocol;

public sealed class NumberColumnTests
{
    [Theory]
    [InlineData(1, 127.0, -128.0)]
    [InlineData(2, 128.0, 0.0)]
    [InlineData(2, -129.0, 32767.0)]
    [InlineData(2, -32768.0, 1.0)]
    [InlineData(8, 32768.0, 1.0)]
    [InlineData(8, 3.0, 0.5)]
    [InlineData(8, -2147483648.0, 0.0)]
    [InlineData(8, 1e300, double.NaN)]
    public void Write_TakesTheNarrowestTypeThatLosesNothing(int width, double first, double second)
    {
        var bytes = new byte[2 * NumberColumn.Widest];

        var length = NumberColumn.Write([first, second], bytes);

        Assert.Equal(2 * width, length);
        Assert.Equal([first, second], NumberColumn.Read(bytes.AsSpan(0, length), count: 2));
    }
}
