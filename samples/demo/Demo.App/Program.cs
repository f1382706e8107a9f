using Demo.Motherboard;

Console.WriteLine(await Shop.RenderCheckoutAsync(Order.Example));
