web: java -XX:MaxRAMPercentage=60 -jar target/blockyard.jar serve
