using Name._1.Motherboard;

Console.WriteLine(Welcome.Page(Env.Server.Guest));
